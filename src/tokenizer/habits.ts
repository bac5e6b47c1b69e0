import { lowerCase } from '../corpus/key';
import type { Token } from '../corpus/sentence';
import { countLetters, endsLine, isNumber, isWord, previousOf, startsCapital, startsSmall } from './tokens';

/** How one spelling is used in a text. */
interface Uses {
  withStop: number;
  withoutStop: number;
  /** Uses straight after another word, where a capital is not due to the start of a sentence. */
  midSentence: number;
}

/** In letters. Tuned, like the tokenizer's other numbers, on the development parts of public treebanks. */
export const LONGEST_ABBREVIATION = 4;
const CARELESS_SHARE = 0.03;
const UNUSED: Uses = { withStop: 0, withoutStop: 0, midSentence: 0 };

/** What a text shows of its writer's habits. It stands in for knowing the language. */
export class Habits {
  private readonly uses = new Map<string, Uses>();
  private readonly found = new Map<string, number>();
  /** Whether sentences begin with a capital, so that a small letter after a stop means something. */
  readonly capitalises: boolean;
  /** Whether they nearly always do. A careless writer's small letter says little. */
  readonly isCareful: boolean;

  constructor(
    private readonly text: string,
    tokens: readonly Token[],
  ) {
    let [capitals, smalls, slips] = [0, 0, 0];
    let isStart = true;
    tokens.forEach((token, at) => {
      const previous = previousOf(tokens, at);
      if (!previous) isStart = true;
      if (token.form === '.' && token.after !== '' && !isNumber(previous))
        isStart ||= countLetters(previous?.form ?? '') > 1;
      if (!isWord(token)) return;
      if (isStart && !isNumber(token)) {
        if (startsCapital(token)) capitals++;
        else if (startsSmall(token)) {
          smalls++;
          if (!previous || countLetters(tokens[at - 2]?.form ?? '') > LONGEST_ABBREVIATION) slips++;
        }
        isStart = false;
      }
      let uses = this.uses.get(token.form);
      if (!uses) this.uses.set(token.form, (uses = { ...UNUSED }));
      if (token.after === '' && tokens[at + 1]?.form === '.') uses.withStop++;
      else uses.withoutStop++;
      if (previous && startsCapital(token) && !endsLine(previous) && /\p{Ll}$/u.test(previous.form)) uses.midSentence++;
    });
    this.capitalises = capitals > 0 && capitals >= smalls;
    this.isCareful = this.capitalises && slips <= CARELESS_SHARE * capitals;
  }

  /** How often the text matches a pattern. */
  count(pattern: RegExp): number {
    let count = this.found.get(pattern.source);
    if (count === undefined) {
      count = this.text.match(new RegExp(pattern, `${pattern.flags}g`))?.length ?? 0;
      this.found.set(pattern.source, count);
    }
    return count;
  }

  has(pattern: RegExp): boolean {
    return this.count(pattern) > 0;
  }

  usesOf(form: string): Uses {
    return this.uses.get(form) ?? UNUSED;
  }

  private smallUses(form: string): number {
    const { withStop, withoutStop } = this.usesOf(lowerCase(form, 'dotted'));
    return withStop + withoutStop;
  }

  /** A capitalised word that the text more often writes small: its capital shows that a sentence starts. */
  startsSentence(token: Token | undefined): boolean {
    if (!token || !startsCapital(token)) return false;
    return this.smallUses(token.form) > this.usesOf(token.form).midSentence;
  }

  /** A word that has its capital in the middle of a sentence too. */
  isName(token: Token | undefined): boolean {
    if (!token || !startsCapital(token)) return false;
    return this.usesOf(token.form).midSentence > this.smallUses(token.form);
  }
}
