import { fetchJson } from './fetchJson';
import { Fields } from './fields';

export interface ServiceStatus {
  up: boolean;
  castingAllowed: boolean;
  liveProgrammeId: string | null;
  /** Null for Google's Default Media Receiver. */
  receiverAppId: string | null;
  /** A value of chrome.cast.AutoJoinPolicy. Null for origin_scoped. */
  autoJoinPolicy: string | null;
}

export function fetchStatus(): Promise<ServiceStatus> {
  return fetchJson('https://status.lantern.test/status', json => {
    const status = new Fields(json);
    return {
      up: status.flag('up'),
      castingAllowed: status.flag('castingAllowed'),
      liveProgrammeId: status.has('liveProgrammeId') ? status.text('liveProgrammeId') : null,
      receiverAppId: status.has('receiverAppId') ? status.text('receiverAppId') : null,
      autoJoinPolicy: status.has('autoJoinPolicy') ? status.text('autoJoinPolicy') : null,
    };
  });
}
