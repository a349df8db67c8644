import type { Sound } from '../playback/playback';
import type { Commands } from './commands';

/** The device's volume. It is read on connecting, and set only when the viewer moves a control. */
export class RemoteSound implements Sound {
  /** The browser acknowledges a change before it reports it. Without this, the controls would bounce back in between. */
  private acknowledged: { level?: number; muted?: boolean } = {};

  constructor(private readonly session: chrome.cast.Session, private readonly commands: Commands, changed: () => void) {
    session.addUpdateListener(() => {
      this.acknowledged = {};
      changed();
    });
  }

  volume() {
    const { volume } = this.session.receiver;
    return { level: volume?.level ?? 1, muted: volume?.muted ?? false, fixed: volume?.controlType === 'fixed', ...this.acknowledged };
  }

  setVolume(level: number) {
    return this.commands.run((done, fail) => this.session.setReceiverVolumeLevel(level, () => this.acknowledge({ level }, done), fail));
  }

  setMuted(muted: boolean) {
    return this.commands.run((done, fail) => this.session.setReceiverMuted(muted, () => this.acknowledge({ muted }, done), fail));
  }

  private acknowledge(change: typeof this.acknowledged, done: () => void): void {
    Object.assign(this.acknowledged, change);
    done();
  }
}
