// The parts of Google's Web Receiver SDK that this receiver uses: https://developers.google.com/cast/docs/reference/web_receiver
export interface LoadRequest {
  media: {
    contentId: string;
    contentUrl?: string;
    contentType?: string;
    entity?: string;
    streamType?: string;
    metadata?: object;
    hlsSegmentFormat?: string;
    hlsVideoSegmentFormat?: string;
  };
}

interface Context {
  start(): void;
  addEventListener(type: 'ready', listener: () => void): void;
  getDeviceCapabilities(): Record<string, boolean> | null;
  addCustomMessageListener(namespace: string, listener: (event: { senderId: string; data: { type?: string; programmeId?: string } }) => void): void;
  sendCustomMessage(namespace: string, senderId: string, message: object): void;
  getPlayerManager(): { setMessageInterceptor(type: 'LOAD', interceptor: (request: LoadRequest) => Promise<object>): void };
}

export interface Logger {
  info(tag: string, message: string): void;
  error(tag: string, message: string): void;
}

interface Sdk {
  framework: {
    CastReceiverContext: { getInstance(): Context };
    LoggerLevel: { INFO: number };
    messages: {
      ErrorData: new (type: 'LOAD_FAILED') => { reason?: string };
      GenericMediaMetadata: new () => { title?: string; subtitle?: string; images?: object[] };
      Image: new (url: string) => object;
    };
    ui: {
      BrowseContent: new (items: object[], title: string) => object;
      BrowseItem: new (entity: string) => { title?: string; image?: object };
      Controls: { getInstance(): { setBrowseContent(content: object): void } };
    };
  };
  debug?: { CastDebugLogger: { getInstance(): Logger & { setEnabled(enabled: boolean): void; loggerLevelByTags: Record<string, number> } } };
}

export const { framework, debug } = Reflect.get(window, 'cast') as unknown as Sdk;
