import { clientId } from './channel';
import type { ApiConfig, DialRequest, SessionRequest } from './configuration';

const BASE64 = /^([\da-z+/]{4})*([\da-z+/]{2}==|[\da-z+/]{3}=)?$/i;

/** The URLs that tell the browser which app to find, launch or join. */
export function presentationUrls(config: ApiConfig, request: SessionRequest): string[] {
  const urls = [castUrl(config, request)];
  if (request.dialRequest?.appName) urls.push(dialUrl(request.dialRequest));
  return urls;
}

function castUrl(config: ApiConfig, request: SessionRequest): string {
  const query = queryOf({
    capabilities: request.capabilities?.join(','),
    clientId,
    autoJoinPolicy: config.autoJoinPolicy,
    defaultActionPolicy: config.defaultActionPolicy,
    launchTimeout: request.requestSessionTimeout?.toString(),
    invisibleSender: config.invisibleSender ? 'true' : undefined,
    supportedAppTypes: request.androidReceiverCompatible ? 'WEB,ANDROID_TV' : 'WEB',
    appParams: JSON.stringify({ launchCheckerParams: { credentialsData: request.credentialsData || undefined } }),
  });
  return `cast:${request.appId}?${query}`;
}

function dialUrl({ appName, launchParameter }: DialRequest): string {
  const dialPostData = launchParameter && !BASE64.test(launchParameter) ? btoa(launchParameter) : launchParameter;
  return `cast-dial:${appName}?${queryOf({ dialPostData, clientId })}`;
}

function queryOf(values: Record<string, string | null | undefined>): URLSearchParams {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) {
    if (value) query.set(name, value);
  }
  return query;
}
