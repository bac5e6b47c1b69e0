import { withRoom } from '../tables/grow';
import type { Word } from './vocabulary';

/** Remembers something computed for each word, until `clear`, which takes no time however many words there are. */
export class WordCache<Value> {
  private readonly values: Value[] = [];
  /** Values are numbered as they come, from 1, and `values` starts at this number. Earlier ones are forgotten. */
  private first = 1;
  /** By `Word.id`, the number of its latest value. */
  private numbers = new Int32Array(0);

  constructor(private readonly compute: (word: Word) => Value) {}

  get(word: Word): Value {
    const at = word.id < this.numbers.length ? this.numbers[word.id] - this.first : -1;
    return at >= 0 ? this.values[at] : this.store(word, this.compute(word));
  }

  clear(): void {
    if (this.values.length === 0) return;
    this.first += this.values.length;
    this.values.length = 0;
  }

  private store({ id }: Word, value: Value): Value {
    this.numbers = withRoom(this.numbers, id + 1);
    this.numbers[id] = this.first + this.values.length;
    this.values.push(value);
    return value;
  }
}
