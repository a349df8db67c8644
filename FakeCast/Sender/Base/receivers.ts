// Descriptions of a device and its app.
import { ReceiverType } from './enums';
import { escapeHtml } from './html';

export class Volume {
  declare controlType?: string;

  constructor(public level: number | null = null, public muted: boolean | null = null) {}
}

export class Image {
  height: number | null = null;
  width: number | null = null;

  constructor(public url: string) {}
}

export class Receiver {
  friendlyName: string;
  capabilities: string[];
  volume: Volume | null;
  receiverType = ReceiverType.CAST;
  isActiveInput: boolean | null = null;
  displayStatus: ReceiverDisplayStatus | null = null;

  constructor(public label: string, friendlyName: string, capabilities?: string[], volume?: Volume) {
    this.friendlyName = escapeHtml(friendlyName);
    this.capabilities = capabilities || [];
    this.volume = volume || null;
  }
}

export class ReceiverDisplayStatus {
  showStop: boolean | null = null;

  constructor(public statusText: string, public appImages: Image[]) {}
}

export class SenderApplication {
  url: string | null = null;
  packageId: string | null = null;

  constructor(public platform: string) {}
}
