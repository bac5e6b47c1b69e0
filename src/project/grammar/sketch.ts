// A sketch of the language, in which every statement is a count from the project.
import { toChecked } from '../../corpus/checked';
import type { Progress } from '../../corpus/problem';
import { commaSeparated, type Block, type Inline, type TextDocument } from '../../formats/document/document';
import { counted, figure } from '../../formats/wording';
import { affixNotation, bySize, capitalInWords, type Pattern } from '../../rules/pattern';
import { capitalised, ruleInWords } from '../../rules/wording';
import { partOf } from '../../tagging/progress';
import { trainTagger } from '../../tagging/train';
import { goalCorpus, type Snapshot } from '../snapshot';
import { setupOf } from '../tagger-setup';
import { trainingData } from '../training-data';
import { decisionsOf } from './decisions';
import type { Finding } from './finding';
import { closedClassSection, tagsetSection, wordClasses } from './sketch-classes';
import { makingSection } from './sketch-making';
import { paragraph, quotation, section } from './sketch-text';
import { ambiguousWordsOf, labelledSentences, patternsOf } from './words';

const MOST_PATTERN_WORDS = 3;
const MOST_WORDS = 10;
const MOST_CONTEXTS = 2;
const MOST_DECISIONS = 10;
const MOST_RULES = 4;

function shapeCell(pattern: Pattern): Inline[] {
  const [affix, capital] = [affixNotation(pattern), capitalInWords(pattern)];
  return commaSeparated([...(affix ? [[{ word: affix }]] : []), ...(capital ? [[capital]] : [])]);
}

function patternSection(snapshot: Snapshot): Block[] {
  const rows = bySize(patternsOf(snapshot)).map((pattern): Inline[][] => [
    shapeCell(pattern),
    [{ tag: pattern.tag }],
    [`${figure(Math.round(pattern.precision * pattern.types))} of ${figure(pattern.types)}`],
    commaSeparated(pattern.examples.slice(0, MOST_PATTERN_WORDS).map((word) => [{ word }])),
    commaSeparated(pattern.exceptions.slice(0, 2).map(({ word, tag }) => [{ word }, ' ', { tag }])),
  ]);
  const columns = [
    { title: 'Shape', width: 0.18 },
    { title: 'Tag', width: 0.11 },
    { title: 'Words', width: 0.17, isFigure: true },
    { title: 'Examples', width: 0.3 },
    { title: 'Exceptions', width: 0.24 },
  ];
  const introduction =
    'Beginnings, endings and capitals that go with one class. They are found from spelling alone, so not each is a morpheme. ' +
    '“Words” says how many of the different words with that shape mostly have the tag. A word that fits two rows is counted in one.';
  return section(
    'Patterns in the shape of words',
    introduction,
    rows.length > 0 ? [{ kind: 'table', columns, rows }] : [],
  );
}

function example({ rightAt }: Finding): Inline[] {
  return rightAt.slice(0, 1).map(quotation);
}

function ambiguousSection(snapshot: Snapshot): Block[] {
  const body = ambiguousWordsOf(snapshot)
    .slice(0, MOST_WORDS)
    .flatMap(({ word, count, readings }): Block[] => {
      const items = readings.map(({ tag, count, contexts, example: any }): Inline[] => {
        const shown = contexts.slice(0, MOST_CONTEXTS);
        const when = shown.map(
          ({ when, right, wrong }) => `when ${when} (${figure(right)} of ${figure(right + wrong)})`,
        );
        const text = `, ${counted(count, 'use')}${shown.length > 0 ? `: ${when.join('; ')}` : ''}.`;
        return [{ tag }, text, ...(shown.length > 0 ? example(shown[0]) : [quotation(any)])];
      });
      return [
        { kind: 'subheading', text: [{ word }, ` (${counted(count, 'use')})`] },
        { kind: 'list', items },
      ];
    });
  const introduction =
    'The common words with several tags, and the contexts that go with each tag. ' +
    'The figures in brackets say how many of the word’s uses in that context have the tag.';
  return section('Ambiguous words', introduction, body);
}

/** Whatever the project's method, these are the rules of `brill`, which need no other model to make sense. */
function ruleSection(snapshot: Snapshot, progress: Progress): Block[] {
  const { tagset, settings } = snapshot.parts;
  const setup = setupOf({ ...snapshot.parts, layers: [], settings: { ...settings, method: 'brill' } });
  const tagger = trainTagger(trainingData(snapshot), setup, progress);
  const body = decisionsOf({ tagger, goal: goalCorpus(snapshot), tagset })
    .map(({ title, rules }) => ({ title, rules: rules.filter(({ isThin }) => !isThin).slice(0, MOST_RULES) }))
    .filter(({ rules }) => rules.length > 0)
    .slice(0, MOST_DECISIONS)
    .flatMap(({ title, rules }): Block[] => [
      { kind: 'subheading', text: [capitalised(title)] },
      {
        kind: 'list',
        items: rules.map((rule) => [
          `when ${rule.when} (${figure(rule.right)} right, ${figure(rule.wrong)} wrong).`,
          ...example(rule),
        ]),
      },
    ]);
  const introduction =
    'Give each known word its commonest tag, and each new word a default tag such as noun. These rules then correct the most mistakes. ' +
    'The figures count the tokens that a rule put right and put wrong, when each tenth of the corpus was treated as new text.';
  return section('Main rules', introduction, body);
}

function ownRuleSection({ parts: { ownRules, tagset } }: Snapshot): Block[] {
  const items = ownRules.map((rule) => [`${capitalised(ruleInWords(rule, tagset))}.`]);
  const introduction = `The project has ${counted(items.length, 'rule')} written or adopted by the linguist.`;
  return section('The linguist’s own rules', introduction, items.length > 0 ? [{ kind: 'list', items }] : []);
}

export function sketchOf(snapshot: Snapshot, progress: Progress): TextDocument {
  const corpus = labelledSentences(snapshot).map(toChecked);
  const classes = wordClasses(corpus, snapshot.parts.tagset);
  const tokens = classes.reduce((sum, { uses }) => sum + uses, 0);
  const rules = ruleSection(snapshot, partOf(progress, 0, 0.5));
  return {
    title: `${snapshot.parts.name}: a sketch of the word classes`,
    blocks: [
      paragraph(
        `Every statement here is a count from ${counted(tokens, 'approved or checked token')} in ${counted(corpus.length, 'sentence')}. ` +
          'It describes these texts as they were tagged.',
      ),
      ...tagsetSection(classes),
      ...closedClassSection(classes),
      ...patternSection(snapshot),
      ...ambiguousSection(snapshot),
      ...rules,
      ...ownRuleSection(snapshot),
      ...makingSection(snapshot),
    ],
  };
}
