import fc from 'fast-check';
import { expect, it } from 'vitest';
import { NO_RESOURCES } from '../resources';
import type { Condition, LearnedRule, Rule } from '../../rules/rule';
import { DEFAULT_TAGGER_SETTINGS } from '../settings';
import { Statistics, type Example } from '../statistics';
import { rule, tagsOf, TOY_CORPUS, trained } from '../testing/train';
import { tagged } from '../../testing/notation';
import { contextualValues } from './contextual-values';
import { learnBothLists } from './learn-both';
import { learnRules } from './learner';
import { Matcher } from './matcher';
import { CONTEXTUAL_TEMPLATES, LEXICAL_TEMPLATES, type Slot, type Template } from './templates';
import { FlatCorpus } from './flat-corpus';

const TAGS = ['A', 'B', 'C'];
const WORDS = ['a', 'b', 'ab', 'Ab', 'abab', 'bbab'];
const PIECES = [
  ...new Set(
    WORDS.flatMap((word) => [...word].flatMap((_, start) => [...word].map((_, end) => word.slice(start, end + 1)))),
  ),
];

const token = fc.record({
  form: fc.constantFrom(...WORDS),
  gold: fc.constantFrom(...TAGS),
  initial: fc.constantFrom(...TAGS),
  known: fc.boolean(),
});
const corpus = fc.array(fc.array(token, { minLength: 1, maxLength: 7 }), { minLength: 2, maxLength: 5 });

interface Line extends Example {
  current: number[];
  known: boolean[];
}

function valuesOf({ feature, longest = Infinity }: Slot): (string | null)[] {
  if (feature === 'tag') return [null, ...TAGS];
  if (feature === 'word') return WORDS;
  if (feature === 'reduplicated') return [''];
  return PIECES.filter(({ length }) => length >= (feature === 'infix' ? 2 : 1) && length <= longest);
}

/** Every set of conditions that the templates allow, found without the learner's help. */
function allConditions(templates: readonly Template[]): Condition[][] {
  const fill = (slot: Slot): Condition[] =>
    valuesOf(slot).map((value) => ({ feature: slot.feature, offsets: slot.offsets, value }));
  return templates.flatMap(({ slots: [first, second] }) =>
    fill(first).flatMap((one) => (second ? fill(second).map((other) => [one, other]) : [[one]])),
  );
}

function changesOf(candidate: Rule, lines: Line[], statistics: Statistics) {
  const matcher = new Matcher(candidate, statistics);
  return lines.flatMap(({ words, tags, current, known }, sentence) =>
    [...words.keys()]
      .filter((at) => matcher.changes(current[at], known[at]) && matcher.conditionsHold(words, current, at))
      .map((position) => ({
        sentence,
        position,
        outcome: tags[position] === matcher.to ? 'fixed' : tags[position] === current[position] ? 'broke' : 'neither',
      })),
  );
}

function bestScore(kind: 'lexical' | 'contextual', lines: Line[], statistics: Statistics): number {
  const templates =
    kind === 'lexical' ? LEXICAL_TEMPLATES.filter(({ group }) => group !== 'pairs') : CONTEXTUAL_TEMPLATES;
  const sources = [...TAGS.map((tag) => [tag]), ...(kind === 'lexical' ? [[]] : [])];
  let best = 0;
  for (const conditions of allConditions(templates)) {
    for (const to of TAGS) {
      for (const from of sources.filter((source) => source[0] !== to)) {
        const changes = changesOf(
          { from, to, conditions, scope: kind === 'lexical' ? 'unknown' : 'all' },
          lines,
          statistics,
        );
        const count = (wanted: string) => changes.filter(({ outcome }) => outcome === wanted).length;
        best = Math.max(best, count('fixed') - count('broke'));
      }
    }
  }
  return best;
}

it('learns what a brute-force learner would: always a best rule, with true counts, until none reaches the threshold', () => {
  let rulesChecked = 0;
  const check = fc.property(corpus, fc.integer({ min: 1, max: 3 }), (sentences, threshold) => {
    const templateGroups = DEFAULT_TAGGER_SETTINGS.templateGroups.filter((group) => group !== 'pairs');
    const settings = {
      ...DEFAULT_TAGGER_SETTINGS,
      lexicalThreshold: threshold,
      contextualThreshold: threshold,
      templateGroups,
    };
    const statistics = new Statistics({
      tagset: { tags: TAGS.map((name) => ({ name })) },
      settings,
      resources: NO_RESOURCES,
    });
    const lines = sentences.map((tokens): Line => ({
      ...statistics.intern({ forms: tokens.map(({ form }) => form), tags: tokens.map(({ gold }) => gold) }),
      current: tokens.map(({ initial }) => statistics.tags.id(initial)),
      known: tokens.map(({ known }) => known),
    }));
    for (const line of lines) statistics.add(line);
    const flat = new FlatCorpus(lines, statistics.vocabulary.words);
    for (const line of lines) {
      const known = [...line.known];
      flat.add(line, line.current, { isKnown: () => known.shift() === true });
    }
    const lists = learnBothLists(flat, statistics, () => undefined);

    for (const kind of ['lexical', 'contextual'] as const) {
      for (const { rule: learned, evidence } of lists[kind]) {
        const changes = changesOf(learned, lines, statistics);
        const [fixed, broke] = ['fixed', 'broke'].map((wanted) => changes.filter(({ outcome }) => outcome === wanted));
        expect(evidence).toEqual([...fixed, ...broke]);
        expect([learned.fixed, learned.broke]).toEqual([fixed.length, broke.length]);
        expect(fixed.length - broke.length).toBe(bestScore(kind, lines, statistics));
        expect(fixed.length - broke.length).toBeGreaterThanOrEqual(threshold);
        for (const { sentence, position } of changes)
          lines[sentence].current[position] = statistics.tags.id(learned.to);
        rulesChecked++;
      }
      expect(bestScore(kind, lines, statistics)).toBeLessThan(threshold);
    }
  });
  fc.assert(check, { numRuns: 60 });
  expect(rulesChecked).toBeGreaterThan(100);
});

it('refuses a 33rd template, which would share a bit with the first', () => {
  const statistics = new Statistics({
    tagset: { tags: [] },
    settings: DEFAULT_TAGGER_SETTINGS,
    resources: NO_RESOURCES,
  });
  const corpus = new FlatCorpus([], []);
  const task = { tokens: corpus.tokens, valuesOf: contextualValues(corpus, statistics, 1), threshold: 1 };
  const learnWith = (count: number) => () => {
    const templates = new Array(count).fill(CONTEXTUAL_TEMPLATES[0]);
    learnRules(corpus, statistics.tags, { kind: 'contextual', templates, ...task, rejected: new Set() });
  };
  expect(learnWith(32)).not.toThrow();
  expect(learnWith(33)).toThrow('at most 32 contextual templates');
});

const withoutScores = (rules: LearnedRule[]): Rule[] =>
  rules.map(({ from, to, conditions, scope }) => ({ from, to, conditions, scope }));

it('has all of Brill’s contextual templates, each once', () => {
  expect(new Set(CONTEXTUAL_TEMPLATES.map(({ slots }) => JSON.stringify(slots))).size).toBe(28);
});

it('learns a lexical and a contextual rule, and keeps the tokens behind them', () => {
  const tagger = trained('brill', TOY_CORPUS, { tagset: { tags: [], noun: 'N' } });
  expect(withoutScores(tagger.rules.lexical)).toEqual([rule('N -> V if word is unknown and word ends with d')]);
  expect(withoutScores(tagger.rules.contextual)).toEqual([rule('N -> V if previous tag is T')]);
  const forms = tagger
    .ruleEvidence('contextual', 0)
    .map(({ sentence, position }) => tagged(TOY_CORPUS[sentence]).forms[position]);
  expect(forms).toEqual(new Array(tagger.rules.contextual[0].fixed).fill('walk'));
});

it('learns from the neighbours that a new word has elsewhere', () => {
  const lines = [...'bcdfghjklmnpqrstvw'].flatMap((letter) => [`to/T ${letter}1/V`, `a/D ${letter}2/N`]);
  const tagger = trained('brill', lines, { tagset: { tags: [], noun: 'N' }, settings: { templateGroups: ['pairs'] } });
  expect(withoutScores(tagger.rules.lexical)).toEqual([rule('N -> V if word is unknown and word was seen after to')]);
  expect(tagsOf(tagger, 'to zup')).toBe('T V');
});

it('never learns a rejected rule again', () => {
  const [first] = trained('brill', TOY_CORPUS).rules.contextual;
  const { contextual } = trained('brill', TOY_CORPUS, { resources: { rejectedRules: [first] } }).rules;
  expect(contextual).toHaveLength(1);
  expect(contextual[0].conditions).not.toEqual(first.conditions);
});

it('keeps to the chosen templates, thresholds and affix length', () => {
  const { lexical, contextual } = trained('brill', TOY_CORPUS, {
    settings: { templateGroups: ['stems', 'words'] },
  }).rules;
  expect([...lexical, ...contextual].map(({ conditions }) => conditions[0].feature)).toEqual(['deleteSuffix', 'word']);
  expect(trained('brill', TOY_CORPUS, { settings: { contextualThreshold: 15 } }).rules.contextual).toEqual([]);
  const short = trained('brill', TOY_CORPUS, { settings: { templateGroups: ['stems'], affixLength: 1 } });
  expect(short.rules.lexical).toEqual([]);
});

it('tags by stage', () => {
  const tagger = trained('brill', TOY_CORPUS);
  const sentence = { forms: ['zuped', 'to', 'walk'] };
  const byStage = (lexical: boolean, contextual: boolean) =>
    tagger.tagInStages(sentence, { lexical, contextual }).join('');
  expect([byStage(false, false), byStage(true, false), byStage(false, true), byStage(true, true)]).toEqual([
    'NTN',
    'VTN',
    'NTV',
    'VTV',
  ]);
});
