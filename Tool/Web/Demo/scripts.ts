// Loads the SDK, behind the tag that joins this page to fakecast. A page of your own needs only the two tags.
import { byId, make, setText } from '../../../Web/dom';

const SDK = 'https://www.gstatic.com/cv/js/sender/v1/cast_sender.js?loadCastFramework=1';

const add = (src: string, onload: (() => void) | null = null) => document.head.append(make('script', { src, onload }));

export function loadScripts(): void {
  // The page's own query holds the token and the network, if there are any.
  const joinUrl = new URL(`/cast.js${location.search}`, location.origin);
  const usesBrowsersRouter = joinUrl.searchParams.get('router') === 'browser';
  joinUrl.searchParams.delete('router');
  setText('tag', `<script src="${joinUrl}"></script>`);
  byId<HTMLAnchorElement>('other-page').search = location.search;

  // With --bind, this page is neither on HTTPS nor on localhost.
  joinUrl.searchParams.set('http', 'allow');
  if (usesBrowsersRouter) add('/sdk/cast_sender.js?loadCastFramework=1');
  else add(joinUrl.href, () => add(SDK));
}
