const mediaNamespace = 'urn:x-cast:com.google.cast.media';

export type Command = (...callbacks: chrome.cast.Callbacks) => void;

/** Sends a session's commands, and remembers whether the latest to be answered failed. */
export class Commands {
  failed = false;
  // Far from the ids that the browser gives to the SDK's requests.
  private requestId = 1_000_000_000;

  constructor(private readonly session: cast.framework.CastSession, private readonly changed: () => void) {}

  /** Resolves with whether the command succeeded. On a broken connection the SDK throws, which counts as failing. */
  async run(command: Command): Promise<boolean> {
    const succeeded = await new Promise<void>(command).then(() => true, () => false);
    this.failed = !succeeded;
    this.changed();
    return succeeded;
  }

  send(namespace: string, message: object): Promise<boolean> {
    return this.run((done, fail) => this.session.sendMessage(namespace, message).then(done, fail));
  }

  /** For media requests that the SDK has no method for. Only a later status tells whether the TV obeyed. */
  sendToMedia({ mediaSessionId }: chrome.cast.media.Media, request: object): Promise<boolean> {
    return this.send(mediaNamespace, { ...request, mediaSessionId, requestId: this.requestId++ });
  }
}
