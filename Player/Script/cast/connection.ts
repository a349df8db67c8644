export interface CastingOptions {
  receiverAppId: string | null;
  autoJoinPolicy: string | null;
  /** A running session to join, whoever launched it. */
  sessionId: string | null;
}

export interface ConnectionEvents {
  /** `joined` means that the session was running already, so what it plays must be left alone. */
  connected(session: cast.framework.CastSession, joined: boolean): void;
  /** The viewer asked for the TV to stop. A session that ends without this may well be playing on. */
  stopping(): void;
  disconnected(): void;
  changed(): void;
}

/** Finds devices, and starts, joins and ends sessions. */
export class CastConnection {
  /** The device that the viewer last picked. */
  deviceName = '';
  launchFailed = false;
  private picking = false;
  private readonly context = cast.framework.CastContext.getInstance();

  constructor({ receiverAppId, autoJoinPolicy, sessionId }: CastingOptions, private readonly events: ConnectionEvents) {
    // SESSION_STARTING has no session yet, so only the receiver action knows the device's name.
    chrome.cast.addReceiverActionListener(receiver => {
      this.deviceName = chrome.cast.unescape(receiver.friendlyName);
      events.changed();
    });
    this.context.addEventListener('caststatechanged', () => events.changed());
    this.context.addEventListener('sessionstatechanged', ({ sessionState, session }) => this.follow(sessionState, session));
    this.context.setOptions({
      receiverApplicationId: receiverAppId ?? chrome.cast.media.DEFAULT_MEDIA_RECEIVER_APP_ID,
      autoJoinPolicy: autoJoinPolicy ?? chrome.cast.AutoJoinPolicy.ORIGIN_SCOPED,
      // Rejoins after a lost link, and after the stream has moved to another device.
      resumeSavedSession: true,
    });
    if (sessionId) chrome.cast.requestSessionById(sessionId);
  }

  get available(): boolean {
    return this.context.getCastState() !== 'NO_DEVICES_AVAILABLE';
  }

  get connecting(): boolean {
    return this.context.getSessionState() === 'SESSION_STARTING';
  }

  /** Opens the browser's device list or, during a session, its offer to stop. */
  async openPicker(): Promise<void> {
    if (this.picking) return;
    this.picking = true;
    this.launchFailed = false;
    this.events.changed();
    try {
      await this.context.requestSession();
    } catch (code) {
      this.launchFailed = code !== 'cancel';
    }
    this.picking = false;
    this.events.changed();
  }

  stop(): void {
    this.events.stopping();
    this.context.endCurrentSession(true);
  }

  leave(): void {
    this.context.endCurrentSession(false);
  }

  private follow(state: cast.framework.SessionState, session: cast.framework.CastSession | null): void {
    if (session && (state === 'SESSION_STARTED' || state === 'SESSION_RESUMED')) {
      this.launchFailed = false;
      this.events.connected(session, state === 'SESSION_RESUMED');
    } else if (state === 'SESSION_ENDING') {
      this.events.stopping();
    } else if (state === 'SESSION_ENDED') {
      this.events.disconnected();
    }
    this.events.changed();
  }
}
