/** Reads an API's JSON object field by field, and throws at the first that has the wrong type. */
export class Fields {
  private readonly values: Record<string, unknown>;

  constructor(json: unknown) {
    if (typeof json !== 'object' || json === null) throw new TypeError('Expected an object.');
    this.values = json as Record<string, unknown>;
  }

  has(name: string): boolean {
    return this.values[name] !== undefined && this.values[name] !== null;
  }

  text(name: string): string {
    return this.typed(name, 'string') as string;
  }

  number(name: string): number {
    return this.typed(name, 'number') as number;
  }

  flag(name: string): boolean {
    return this.typed(name, 'boolean') as boolean;
  }

  /** Absolute, because a TV cannot know what a path is relative to. */
  url(name: string): string {
    return new URL(this.text(name), location.origin).href;
  }

  list<T>(name: string, read: (item: Fields) => T): T[] {
    const items = this.values[name];
    if (!Array.isArray(items)) throw new TypeError(`Expected "${name}" to be a list.`);
    return items.map(item => read(new Fields(item)));
  }

  private typed(name: string, type: string): unknown {
    if (typeof this.values[name] !== type) throw new TypeError(`Expected "${name}" to be a ${type}.`);
    return this.values[name];
  }
}
