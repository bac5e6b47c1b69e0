import { caseFoldingOf } from '../../corpus/key';
import type { TaggedSentence } from '../../corpus/sentence';
import type { Condition, Rule } from '../../rules/rule';
import { Casing, Vocabulary, type Word } from '../lexicon/vocabulary';
import { CONTEXT_SLOTS, decidingContexts, type Observation } from './contexts';

export interface Use {
  sentence: number;
  position: number;
  tag: string;
}

interface AmbiguousWord {
  word: string;
  count: number;
  /** Commonest first, without those that are rare enough to be slips. */
  tags: {
    tag: string;
    count: number;
    /** One of its uses with this tag. */
    example: Use;
    /** A rule's first condition names the word. `uses` are all those in the context, whatever their tag. */
    contexts: { rule: Rule; uses: Use[] }[];
  }[];
}

const MOST_WORDS = 60;
const LEAST_USES = 8;
/** A rarer tag is taken for a slip. */
const LEAST_TAG_USES = 3;
const LEAST_TAG_SHARE = 0.03;
const LETTER = /\p{L}/u;

/** The spelling that a rule must name to match the word: the capital that opens a sentence is not part of it. */
function spellingOf({ casing, folded, key }: Word): string {
  return casing === Casing.opening ? folded : key;
}

function byTag(uses: readonly Use[]): [tag: string, uses: Use[]][] {
  const groups = new Map<string, Use[]>();
  for (const use of uses) {
    const group = groups.get(use.tag);
    if (group) group.push(use);
    else groups.set(use.tag, [use]);
  }
  const least = Math.max(LEAST_TAG_USES, LEAST_TAG_SHARE * uses.length);
  return [...groups].filter(([, { length }]) => length >= least).sort((one, other) => other[1].length - one[1].length);
}

/** The common words with several tags, those with most uses outside their commonest tag first. Empty tags are unknown. */
export function ambiguousWords(corpus: readonly TaggedSentence[]): AmbiguousWord[] {
  const vocabulary = new Vocabulary(caseFoldingOf(corpus, ({ forms }) => forms));
  const spellings = corpus.map(({ forms }) => vocabulary.sentence(forms).map(spellingOf));
  const bySpelling = new Map<string, Use[]>();
  corpus.forEach(({ tags }, sentence) => {
    tags.forEach((tag, position) => {
      const [spelling, use] = [spellings[sentence][position], { sentence, position, tag }];
      const uses = bySpelling.get(spelling);
      if (tag && uses) uses.push(use);
      else if (tag) bySpelling.set(spelling, [use]);
    });
  });
  const observe = ({ sentence, position, tag }: Use): Observation => ({
    tag,
    values: CONTEXT_SLOTS.map(({ feature, offsets: [offset] }) => {
      const spelling = spellings[sentence][position + offset] as string | undefined;
      // The edge is said once, of the nearest tag.
      if (spelling === undefined) return feature === 'tag' && Math.abs(offset) === 1 ? null : undefined;
      return feature === 'word' ? spelling : corpus[sentence].tags[position + offset] || undefined;
    }),
  });
  return [...bySpelling]
    .filter(([word, uses]) => uses.length >= LEAST_USES && LETTER.test(word))
    .map(([word, uses]) => ({ word, uses, groups: byTag(uses) }))
    .filter(({ groups }) => groups.length > 1)
    .map((entry) => ({ ...entry, others: entry.uses.length - entry.groups[0][1].length }))
    .sort((one, other) => other.others - one.others)
    .slice(0, MOST_WORDS)
    .map(({ word, uses, groups }) => {
      const isWord: Condition = { feature: 'word', offsets: [0], value: word };
      const contexts = decidingContexts(
        uses.map(observe),
        groups.map(([tag]) => tag),
      );
      const tags = groups.map(([tag, tagged]) => ({
        tag,
        count: tagged.length,
        example: tagged[0],
        contexts: contexts
          .filter((context) => context.tag === tag)
          .map(({ conditions, covered }) => ({
            rule: { from: [], to: tag, conditions: [isWord, ...conditions], scope: 'all' as const },
            uses: covered.map((index) => uses[index]),
          })),
      }));
      return { word, count: uses.length, tags };
    });
}
