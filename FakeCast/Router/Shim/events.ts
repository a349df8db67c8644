/** Gives a class the `on…` attributes of its events. */
export function defineHandlers(target: { prototype: EventTarget }, ...types: string[]): void {
  for (const type of types) {
    const handlers = new WeakMap<EventTarget, unknown>();
    Object.defineProperty(target.prototype, `on${type}`, {
      configurable: true,
      get(this: EventTarget) {
        return handlers.get(this) ?? null;
      },
      set(this: EventTarget, handler: unknown) {
        if (!handlers.has(this)) {
          this.addEventListener(type, (event) => {
            const current = handlers.get(this);
            if (typeof current === 'function') current.call(this, event);
          });
        }
        handlers.set(this, handler);
      },
    });
  }
}

export function fire(target: EventTarget, type: string, fields?: object): void {
  target.dispatchEvent(Object.assign(new Event(type), fields));
}
