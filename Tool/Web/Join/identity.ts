// Chrome knows which browser and tab a page is in. A script has to remember it.
const BROWSER_KEY = 'fakecast.browser';
const TAB_KEY = 'fakecast.tab';
const TAB = Symbol.for('CastAcceptance.tab');

const newId = () => crypto.getRandomValues(new Uint32Array(3)).join('-');

// Storage throws in a sandboxed frame, and a parent from another origin throws when it is read.
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function browserId(): string {
  const id = attempt(() => localStorage.getItem(BROWSER_KEY)) ?? newId();
  attempt(() => localStorage.setItem(BROWSER_KEY, id));
  return id;
}

export function tabId(): string {
  const id = attempt(() => (top as { [TAB]?: string } | null)?.[TAB]) ?? borrowTabId();
  Object.assign(window, { [TAB]: id });
  return id;
}

// A tab that is duplicated or opened by script gets a copy of this storage, so the id is in it only between pages.
function borrowTabId(): string {
  const id = attempt(() => sessionStorage.getItem(TAB_KEY)) ?? newId();
  const take = () => attempt(() => sessionStorage.removeItem(TAB_KEY));
  take();
  addEventListener('pageshow', take);
  addEventListener('pagehide', () => attempt(() => sessionStorage.setItem(TAB_KEY, id)));
  return id;
}
