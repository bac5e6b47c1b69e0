/** Gives dense numbers to strings, in order of arrival. */
export class Interner {
  readonly names: string[] = [];
  private readonly ids = new Map<string, number>();

  get size(): number {
    return this.names.length;
  }

  /** -1 for a string that was never interned. */
  find(name: string): number {
    return this.ids.get(name) ?? -1;
  }

  intern(name: string): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      id = this.names.push(name) - 1;
      this.ids.set(name, id);
    }
    return id;
  }
}
