// What a page passes to `initialize` and `requestSession`.
import { AutoJoinPolicy, DefaultActionPolicy } from './enums';
import type { Receiver } from './receivers';
import type { Session } from './session';
import { sessionTimeouts } from './timeouts';

export class ApiConfig {
  autoJoinPolicy: string;
  defaultActionPolicy: string;
  customDialLaunchCallback = null;
  invisibleSender = false;
  additionalSessionRequests: SessionRequest[] = [];

  constructor(
    public sessionRequest: SessionRequest,
    public sessionListener: (session: Session) => void,
    public receiverListener: (availability: string) => void,
    autoJoinPolicy?: string,
    defaultActionPolicy?: string,
  ) {
    this.autoJoinPolicy = autoJoinPolicy || AutoJoinPolicy.TAB_AND_ORIGIN_SCOPED;
    this.defaultActionPolicy = defaultActionPolicy || DefaultActionPolicy.CREATE_SESSION;
  }
}

export class SessionRequest {
  capabilities: string[];
  language: string | null = null;
  dialRequest: DialRequest | null = null;

  constructor(
    public appId: string,
    capabilities?: string[],
    public requestSessionTimeout: number | null = sessionTimeouts().requestSession,
    public androidReceiverCompatible = false,
    public credentialsData: CredentialsData | null = null,
  ) {
    this.capabilities = Array.isArray(capabilities) ? capabilities : [];
  }
}

export class CredentialsData {
  constructor(public credentials: string, public credentialsType = 'web') {}
}

/** In milliseconds. */
export class Timeout {
  requestSession = 60_000;
  leaveSession = 3000;
  stopSession = 3000;
  setReceiverVolume = 3000;
  sendCustomMessage = 3000;
  getDialAppInfo = 3000;
}

export class DialRequest {
  constructor(public appName: string, public launchParameter: string | null = null) {}
}

export class DialLaunchData {
  constructor(public receiver: Receiver, public appState: string, public extraData: object | null = null) {}
}

export class DialLaunchResponse {
  constructor(public doLaunch: boolean, public launchParameter: string | null = null) {}
}
