// Each piece of news gets its own task, as in a browser, so that the page's promises run in between.
// A message channel is neither throttled in a background tab nor caught by a page's fake timers.
const waiting: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => waiting.shift()?.();

export function queueTask(task: () => void): void {
  waiting.push(task);
  channel.port2.postMessage(null);
}
