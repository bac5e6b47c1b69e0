import { caseFoldingOf } from '../key';
import { formsOf, type Sentence, type Token } from '../sentence';
import { conditionTest } from './conditions';
import { parseSequence } from './parse-sequence';
import type { Condition, SearchQuery, SequenceItem, TokenPattern } from './query';

export interface Match<S extends Sentence = Sentence> {
  sentence: S;
  /** Where each word that was asked for stands, in rising order. */
  positions: number[];
}

function formItem({ field, kind, text, tag }: TokenPattern, isContext: boolean): SequenceItem[] {
  const conditions: Condition[] = [];
  if (text) conditions.push({ field, texts: [{ kind, text }] });
  if (tag) conditions.push({ field: 'tag', texts: [{ kind: 'exact', text: tag }] });
  return isContext && conditions.length === 0 ? [] : [{ label: text, conditions, gap: [0, 0], isContext }];
}

export function sequenceOf({ sequence, before, token, after }: SearchQuery): SequenceItem[] {
  if (sequence.trim() !== '') return parseSequence(sequence);
  return [...formItem(before, true), ...formItem(token, false), ...formItem(after, true)];
}

type WordTest = (token: Token) => boolean;

/** Gives the positions of the shortest match from a start. What has failed once is not tried again, so gaps stay cheap. */
function matcherOf(
  tokens: readonly Token[],
  items: SequenceItem[],
  tests: WordTest[],
): (start: number) => number[] | undefined {
  let failed: Set<number> | undefined;
  function from(item: number, at: number): number[] | undefined {
    if (!tests[item](tokens[at]) || failed?.has(at * items.length + item)) return undefined;
    if (item === items.length - 1) return [at];
    const [least, most] = items[item + 1].gap;
    for (let next = at + 1 + least; next < tokens.length && next <= at + 1 + most; next++) {
      const rest = from(item + 1, next);
      if (rest) return [at, ...rest];
    }
    (failed ??= new Set()).add(at * items.length + item);
    return undefined;
  }
  return (start) => from(0, start);
}

/** One match for each word at which the sequence starts, in reading order. A match stays within its sentence. */
export function search<S extends Sentence>(sentences: readonly S[], query: SearchQuery): Match<S>[] {
  const items = sequenceOf(query);
  const folding = query.matchCase ? undefined : caseFoldingOf(sentences, formsOf);
  const tests = items.map(({ conditions }): WordTest => {
    // A tag that was picked from the list or quoted is that very tag, whatever its case.
    const isPicked = ({ field, texts }: Condition): boolean => field === 'tag' && texts[0].kind === 'exact';
    const all = conditions.map((condition) => conditionTest(condition, isPicked(condition) ? undefined : folding));
    return all.length === 1 ? all[0] : (token) => all.every((test) => test(token));
  });
  const found: Match<S>[] = [];
  for (const sentence of sentences) {
    if (query.within === (sentence.approved ? 'todo' : 'approved')) continue;
    const { tokens } = sentence;
    if (!tokens.some(tests[0])) continue;
    const matchFrom = matcherOf(tokens, items, tests);
    for (let start = 0; start < tokens.length; start++) {
      const positions = matchFrom(start)?.filter((_, item) => !items[item].isContext);
      if (!positions) continue;
      if (query.within !== 'flagged' || sentence.flagged || positions.some((at) => tokens[at].flagged)) {
        found.push({ sentence, positions });
      }
    }
  }
  return found;
}
