// Runs in Firefox's own window, where these are its internal interfaces.
interface Channel {
  URI: { scheme: string; asciiHost: string; port: number };
  loadInfo: { originAttributes: object };
}
interface Subject {
  QueryInterface(type: unknown): Channel;
}
interface CertificateStore {
  addCertFromBase64(base64: string, trust: string): object;
}
interface Exceptions {
  rememberValidityOverride(host: string, port: number, attributes: object, certificate: object, temporary: boolean): void;
}
declare const Cc: Record<string, { getService(type: unknown): unknown }>;
declare const Ci: Record<string, unknown>;
declare const Services: { obs: { addObserver(observer: (subject: Subject) => void, topic: string): void } };

export function trust(given: { base64: string; hosts: string[] }[]): void {
  const store = Cc['@mozilla.org/security/x509certdb;1']!.getService(Ci['nsIX509CertDB']) as CertificateStore;
  const exceptions = Cc['@mozilla.org/security/certoverride;1']!.getService(Ci['nsICertOverrideService']) as Exceptions;
  const known = given.map(({ base64, hosts }) => ({ hosts, certificate: store.addCertFromBase64(base64, 'C,,') }));

  // Firefox takes a server's self-signed certificate only as an exception, for that very certificate at one host and port.
  Services.obs.addObserver(subject => {
    const { URI: url, loadInfo } = subject.QueryInterface(Ci['nsIChannel']);
    const names = [url.asciiHost, url.asciiHost.replace(/^[^.]+/, '*')];
    const own = known.find(({ hosts }) => hosts.some(host => names.includes(host)));
    if (own && url.scheme === 'https')
      exceptions.rememberValidityOverride(url.asciiHost, url.port, loadInfo.originAttributes, own.certificate, true);
  }, 'http-on-modify-request');
}
