import { AppChannel } from './appChannel';
import { Commands } from './commands';
import { MediaRequests } from './mediaRequests';
import { Queue } from './queue';
import { RemotePlayback } from './remotePlayback';
import { RemoteSound } from './remoteSound';

const tickMilliseconds = 250;

/** Everything that lasts for one session with a device. */
export class Tv {
  readonly name: string;
  readonly commands: Commands;
  readonly playback: RemotePlayback;
  readonly sound: RemoteSound;
  readonly queue: Queue;
  readonly channel: AppChannel | null;
  private readonly tick: number;

  constructor(session: cast.framework.CastSession, customReceiver: boolean, changed: () => void) {
    const requests = new MediaRequests(customReceiver);
    this.name = chrome.cast.unescape(session.getCastDevice().friendlyName);
    this.commands = new Commands(session, changed);
    this.playback = new RemotePlayback(session, requests, this.commands, changed);
    this.sound = new RemoteSound(session.getSessionObj(), this.commands, changed);
    this.queue = new Queue(session.getSessionObj(), this.playback, requests);
    this.channel = customReceiver ? new AppChannel(session, this.commands, changed) : null;

    // A receiver sends no progress reports, so the page redraws from the SDK's estimate.
    this.tick = setInterval(changed, tickMilliseconds);
  }

  /** The SDK itself drops an ended session's listeners. */
  close(): void {
    clearInterval(this.tick);
  }
}
