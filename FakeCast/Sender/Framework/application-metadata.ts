import type { Image } from '../Base/receivers';
import type { Session } from '../Base/session';

export class ApplicationMetadata {
  applicationId: string;
  name: string;
  images: Image[];
  namespaces: string[];

  constructor(session: Session) {
    this.applicationId = session.appId;
    this.name = session.displayName;
    this.images = session.appImages;
    this.namespaces = (session.namespaces ?? []).map(({ name }) => name);
  }
}
