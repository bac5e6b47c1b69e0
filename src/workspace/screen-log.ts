import type { SuggestionEntry } from './state';

/** A key waits in the queue for a few redraws at most. */
const MOST_KEPT = 20;

interface Drawing {
  id: string;
  entry?: SuggestionEntry;
  time: number;
}

/** What the open sentence looked like lately, so that a key is judged by what was on screen when it was pressed. */
export class ScreenLog {
  private drawings: Drawing[] = [];

  /** The page calls this whenever it has drawn another sentence, or other suggestions. */
  record(id: string, entry: SuggestionEntry | undefined): void {
    this.drawings = [...this.drawings.slice(1 - MOST_KEPT), { id, entry, time: performance.now() }];
  }

  /** Nothing, if another sentence was open then. `time` is on the clock of `performance.now`. */
  drawingAt(time: number, id: string): Drawing | undefined {
    const drawing = this.drawings.findLast((each) => each.time <= time);
    return drawing?.id === id ? drawing : undefined;
  }
}
