// Shadow roots, the closed ones too. Those can be had only at the moment when they are made.

const closed = new WeakMap<Element, ShadowRoot>();

export function watchShadows(): void {
  const keep = (host: Element, root: ShadowRoot | null) => root?.mode === 'closed' && closed.set(host, root);
  Element.prototype.attachShadow = new Proxy(Element.prototype.attachShadow, {
    apply(attach, host: Element, rest: [ShadowRootInit]) {
      const root = Reflect.apply(attach, host, rest);
      keep(host, root);
      return root;
    },
  });
  HTMLElement.prototype.attachInternals = new Proxy(HTMLElement.prototype.attachInternals, {
    apply(attach, host: HTMLElement, rest: []) {
      const internals = Reflect.apply(attach, host, rest);
      keep(host, internals.shadowRoot);
      return internals;
    },
  });
}

export const shadowOf = (element: Element): ShadowRoot | null => element.shadowRoot ?? closed.get(element) ?? null;

/** The slot that draws an element, which `assignedSlot` does not tell for a closed root. */
export function slotOf(element: Element): Element | null {
  const root = element.parentElement && closed.get(element.parentElement);
  return root ? ([...root.querySelectorAll('slot')].find((slot) => slot.assignedElements().includes(element)) ?? null) : element.assignedSlot;
}

export const childrenOf = (element: Element): Element[] => [...element.children, ...(shadowOf(element)?.children ?? [])];

export const descendantsOf = (element: Element): Element[] => childrenOf(element).flatMap((child) => [child, ...descendantsOf(child)]);
