/**
 * The Cast SDK catches what a page's listener throws, and only logs it. BiDi reports a logged Error
 * as the bare word "error", so it is logged as text, marked for BrowserEvents.cs.
 */
export function spellOutErrors(): void {
  const spell = (value: unknown) => {
    if (!(value instanceof Error)) return value;
    const place = /\bhttps?:\/\/[^\s)]+/.exec(value.stack ?? '')?.[0];
    return `Caught ${String(value)}${place ? ` (${place})` : ''}\u200b`;
  };
  console.error = new Proxy(console.error, { apply: (log, owner, values: unknown[]) => Reflect.apply(log, owner, values.map(spell)) });
}
