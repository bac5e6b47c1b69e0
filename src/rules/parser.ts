import { InputError } from '../corpus/problem';
import type { Condition, Feature, Rule } from './rule';
import { ANY_TAG, EDGE, NAMED_VALUES, PHRASES, typedTest, VALUE } from './phrases';

interface Word {
  text: string;
  /** A quoted word is never a keyword. */
  isQuoted: boolean;
}

// A word processor turns quotation marks into curly ones.
const WORD = /"(?:[^"\\]|\\.)*"|“[^”]*”|->|→|(?:(?!->|→)\S)+/gsu;
const MAX_DISTANCE = 9;
const EXAMPLE = 'NN -> VV if word ends with te';

function wordOf(text: string): Word {
  if (/^“.*”$/s.test(text)) return { text: text.slice(1, -1), isQuoted: true };
  if (!/^["“]/.test(text)) return { text, isQuoted: false };
  try {
    return { text: JSON.parse(text), isQuoted: true };
  } catch {
    throw new InputError(`The quotation ${text} is not closed properly; inside one, write \\" for " and \\\\ for \\.`);
  }
}

class Words {
  position = 0;
  private readonly words: Word[];

  constructor(line: string) {
    this.words = (line.match(WORD) ?? []).map(wordOf);
  }

  peek(): Word | undefined {
    return this.words.at(this.position);
  }

  /** Steps over the next word if it is one of these. */
  accept(...keywords: string[]): string | undefined {
    const word = this.peek();
    const keyword = word && !word.isQuoted ? keywords.find((each) => each === word.text.toLowerCase()) : undefined;
    if (keyword) this.position++;
    return keyword;
  }

  /** Steps over all the keywords, or none. */
  acceptAll(...keywords: string[]): boolean {
    const start = this.position;
    if (keywords.every((keyword) => this.accept(keyword))) return true;
    this.position = start;
    return false;
  }

  take(what: string): Word {
    const word = this.peek() ?? this.fail(what);
    this.position++;
    return word;
  }

  fail(what: string): never {
    const word = this.peek();
    throw new InputError(`Expected ${what}, but ${word ? `found "${word.text}"` : 'the line ends'}.`);
  }
}

function readTag(words: Words, what: string): string {
  const word = words.peek();
  if (word && (word.text === '' || (!word.isQuoted && /^(->|→|if|when)$/.test(word.text)))) words.fail(what);
  return words.take(what).text;
}

function readDistances(words: Words): number[] {
  const distances = new Set<number>();
  do {
    const distance = Number(words.peek()?.text.replace(/^[−–]/, '-') || NaN);
    if (!Number.isInteger(distance) || Math.abs(distance) > MAX_DISTANCE) {
      words.fail(`a distance from -${MAX_DISTANCE} to +${MAX_DISTANCE}`);
    }
    words.position++;
    distances.add(distance);
  } while (words.accept('or'));
  return [...distances].sort((first, second) => first - second);
}

type Test = Pick<Condition, 'feature' | 'value'>;

function readValue(words: Words, feature: Feature): Test {
  const [names, next] = [NAMED_VALUES[feature], words.peek()?.text ?? ''];
  if (names && !names.has(next)) words.fail(`one of ${[...names.keys()].join(', ')}`);
  if (feature === 'shorterThan' && !/^\d+$/.test(next)) words.fail('a number');
  const { text, isQuoted } = words.take('a word, an affix or a tag');
  if (isQuoted) return { feature, value: text };
  return text === EDGE ? { feature, value: null } : typedTest(feature, text);
}

/** The test, if the predicate comes next. */
function readPredicate(words: Words, feature: Feature, predicate: string): Test | undefined {
  const [before, after] = predicate.split(VALUE).map((part) => part.split(' ').filter(Boolean));
  if (!words.acceptAll(...before)) return undefined;
  if (!after) return { feature, value: '' };
  const test = readValue(words, feature);
  if (!words.acceptAll(...after)) words.fail(`"${after.join(' ')}"`);
  return test;
}

function readCondition(words: Words): Condition {
  const side = words.accept('previous', 'next');
  const subject = words.accept('word', 'tag', 'stem') ?? words.fail('"word", "tag" or "stem"');
  let offsets = side ? [side === 'next' ? 1 : -1] : [0];
  if (!side && words.accept('at')) offsets = readDistances(words);
  if (subject === 'word' && words.acceptAll('is', 'unknown')) {
    throw new InputError('Only the word itself can be tested for being unknown.');
  }
  const features = (Object.keys(PHRASES) as Feature[]).filter((feature) => PHRASES[feature].subject === subject);
  for (const feature of features) {
    for (const predicate of PHRASES[feature].predicates) {
      const found = readPredicate(words, feature, predicate);
      if (found) return { feature: found.feature, offsets, value: found.value };
    }
  }
  return words.fail(subject === 'word' ? 'a test such as "is", "starts with", "ends with" or "contains"' : '"is"');
}

/** One rule in the text form, or an InputError that says what was expected. */
export function parseRuleLine(line: string): Rule {
  const words = new Words(line);
  const from: string[] = [];
  if (words.accept(ANY_TAG)) words.accept('tag');
  else {
    do from.push(readTag(words, 'the tag to change, or "any"'));
    while (words.accept('or'));
  }
  if (!words.accept('->', '→', 'becomes')) words.fail(`"->" as in ${EXAMPLE}`);
  const rule: Rule = { from, to: readTag(words, 'the new tag'), conditions: [], scope: 'all' };
  if (!words.peek()) return rule;
  if (!words.accept('if', 'when')) words.fail('"if"');
  do {
    words.accept('the');
    if (words.acceptAll('word', 'is', 'unknown')) rule.scope = 'unknown';
    else rule.conditions.push(readCondition(words));
  } while (words.accept('and'));
  if (words.peek()) words.fail('"and" or the end of the rule (a value with a space needs quotation marks)');
  return rule;
}
