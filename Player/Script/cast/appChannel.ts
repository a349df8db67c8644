import type { Commands } from './commands';

const namespace = 'urn:x-cast:test.lantern.app';

/** Messages to and from Lantern's own receiver. */
export class AppChannel {
  /** What the receiver last asked the page to show. */
  notice = '';

  constructor(session: cast.framework.CastSession, private readonly commands: Commands, changed: () => void) {
    session.addMessageListener(namespace, (_, message) => {
      this.notice = noticeIn(message) ?? this.notice;
      changed();
    });
  }

  like(programmeId: string | null) {
    return this.commands.send(namespace, { type: 'like', programmeId });
  }
}

/** Other messages are ignored, since the receiver may be newer than this page. */
function noticeIn(message: string): string | null {
  try {
    const { type, text } = JSON.parse(message);
    return type === 'notice' && typeof text === 'string' ? text : null;
  } catch {
    return null;
  }
}
