import { Interner } from '../tables/interner';

/** The tag beyond either end of a sentence. */
export const EDGE = 0;
/** In place of a tag: there is none. */
export const NO_TAG = -1;

export interface TagCount {
  tag: string;
  count: number;
}

/** Numbers the tags from 1. The edge has a number but no name, so any string can be a tag. */
export class Tags {
  private readonly interner = new Interner();

  constructor(names: Iterable<string>) {
    for (const name of names) this.id(name);
  }

  /** The length of a vector with a place for every tag and the edge. */
  get size(): number {
    return this.interner.size + 1;
  }

  get names(): readonly string[] {
    return this.interner.names;
  }

  id(name: string): number {
    return this.interner.intern(name) + 1;
  }

  name(id: number): string {
    return this.interner.names[id - 1];
  }
}
