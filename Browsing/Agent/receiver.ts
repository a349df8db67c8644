// What only a receiver page is asked.
import { downloads } from './downloads';

const SDK = /\/cast_receiver(_framework)?\.js\b/;

export function receiverStart() {
  const { framework, receiver } = (window as { cast?: { framework?: { CastReceiverContext?: object }; receiver?: object } }).cast ?? {};
  return {
    isLoaded: document.readyState === 'complete',
    sdkUrl: [...document.scripts].find(({ src }) => SDK.test(src))?.src ?? null,
    hasSdk: Boolean(framework?.CastReceiverContext ?? receiver),
  };
}

/** The SDK fetches its players only when it first needs them. */
export const unfetchedScripts = (): string[] =>
  [...document.scripts].filter(({ src, noModule }) => src.startsWith('http') && !noModule && !downloads().latest.has(src)).map(({ src }) => src);
