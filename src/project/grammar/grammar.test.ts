import { describe, expect, it } from 'vitest';
import { fixedTags, formsOf } from '../../corpus/sentence';
import { writeHtmlDocument } from '../../formats/document/write-html';
import { ruleOfPattern } from '../../rules/pattern';
import { parseRules, ruleText } from '../../rules/text';
import { DEFAULT_TAGGER_SETTINGS } from '../../tagging/settings';
import { rule, toTag, trained } from '../../tagging/testing/train';
import { trainTagger } from '../../tagging/train';
import { hasShape } from '../../testing/patterns';
import { projectWith, withWord } from '../../testing/project';
import { goalCorpus } from '../snapshot';
import { setupOf } from '../tagger-setup';
import { trainingData } from '../training-data';
import { decisionsOf } from './decisions';
import { changesBetween, todoTrials } from './rule-effect';
import { sketchOf } from './sketch';
import { ambiguousWordsOf, patternsOf } from './words';

const STEMS = 'bamop dorik falun guxet hepas jivol kolum lumer mabif nofug pirad quvez rosic tazoh'.split(' ');
const LINES = STEMS.flatMap((stem, at) => [
  `the/DET ${stem}/NOUN ali${stem}/VERB ./PUNCT`,
  `the/DET can/NOUN ${at % 2 ? 'fell/VERB' : 'here/ADV'}`,
  `a/DET can/NOUN`,
  `${at % 2 ? 'we' : 'you'}/PRON can/AUX ${at % 3 ? 'fell/VERB' : 'here/ADV'}`,
]);
const quiet = () => undefined;
const method = (name) => ({ settings: { ...DEFAULT_TAGGER_SETTINGS, method: name } });
const taggerOf = (project) => trainTagger(trainingData(project), setupOf(project.parts));
const decisions = (project) =>
  decisionsOf({ tagger: taggerOf(project), goal: goalCorpus(project), tagset: project.parts.tagset });
const contexts = (project) =>
  ambiguousWordsOf(project).flatMap(({ readings }) => readings.flatMap((reading) => reading.contexts));

describe('ambiguous words', () => {
  it('gives each tag its context, with true counts and examples', () => {
    const found = contexts(projectWith({ training: [...LINES, 'we/PRON can/NOUN'], 'held-out': LINES }));
    expect(found.map(({ rule, right, wrong }) => [ruleText(rule), right, wrong])).toEqual([
      ['any -> NOUN if word is can and previous tag is DET', 28, 0],
      ['any -> AUX if word is can and previous tag is PRON', 14, 1],
    ]);
    expect(found[1].wrongAt.map(({ sentence, at }) => [formsOf(sentence), at])).toEqual([[['we', 'can'], 1]]);
  });

  it('counts checked words, and takes no context from a tag that is not checked', () => {
    const open = projectWith({ training: LINES.map((line) => `${line} more`) });
    expect(ambiguousWordsOf(open)).toEqual([]);
    const found = contexts(withWord(open, 'can', { checked: 'here' }));
    expect(found.map(({ when }) => when)).toContain('the previous word is “we”');
    expect(found.filter(({ when }) => when.includes('tagged'))).toEqual([]);
  });
});

describe('learned rules', () => {
  it('are grouped by decision, the most useful first, and those of one word are thin', () => {
    const oneWord = Array.from({ length: 8 }, () => 'zzq/INTJ').join(' ');
    const found = decisions(projectWith({ training: [oneWord, ...LINES] }));
    expect(found.map(({ title, rules }) => [title, rules[0].right, rules[0].isThin])).toEqual([
      ['a new word is tagged verb', 14, false],
      ['noun becomes auxiliary', 14, false],
      ['a new word is tagged interjection', 8, true],
    ]);
    const [{ sentence, at }] = found[1].rules[0].rightAt;
    expect(sentence.tokens[at]).toMatchObject({ form: 'can', tag: 'AUX' });
  });

  it('of CN2 can be rejected, and adopted as text that means the same', () => {
    const project = projectWith({ training: LINES }, method('cn2'));
    const [{ rule: found }] = decisions(project).find(
      ({ title }) => title.endsWith('tagged noun') && title.includes('can be'),
    )!.rules;
    expect(parseRules(ruleText(found)).rules).toEqual([found]);
    expect(taggerOf(project).tryRule(found, toTag('the can the bamop'), ['DET', 'X', 'DET', 'X'])).toEqual([1]);
    const after = decisions(projectWith({ training: LINES }, { ...method('cn2'), rejectedRules: [found] }));
    expect(after.flatMap(({ rules }) => rules.map((each) => each.rule))).not.toContainEqual(found);
  });

  it('leave with the pattern or the context that says the same', () => {
    const rejectedRules = [
      rule('any -> AUX if previous tag is PRON'),
      ruleOfPattern(patternsOf(projectWith({ training: LINES }))[0]),
    ];
    const project = projectWith({ training: LINES }, { rejectedRules });
    expect(patternsOf(project)).toEqual([]);
    expect(taggerOf(project).rules.contextual.map(ruleText)).not.toContain('NOUN -> AUX if previous tag is PRON');
    expect(taggerOf(projectWith({ training: LINES })).rules.contextual.map(ruleText)).toContain(
      'NOUN -> AUX if previous tag is PRON',
    );
  });
});

it.each([
  ['word has casing plain and word has fewer than 4 letters', [1]],
  ['word has commonest tag NOUN and word can be AUX', [1]],
  ['word has verb group place auxiliary', [2]],
])('tests that %s', (condition, places) => {
  const tagger = taggerOf(projectWith({ training: LINES }));
  expect(tagger.tryRule(rule(`any -> X if ${condition}`), toTag('We can fell'), ['PRON', 'AUX', 'VERB'])).toEqual(
    places,
  );
});

it.each([true, false, null])(
  'adopts a pattern as a rule for the same new words, with capitalised %s',
  (capitalised) => {
    const shape = { prefix: 'wa', suffix: 'ni', capitalised, tag: 'V' };
    const forms = ['Wageni', 'wageni', 'wageno', 'mageni', ...(capitalised === null ? [] : ['Wadeni'])];
    const matched = trained('lexicon', ['a/N']).tryRule(
      ruleOfPattern(shape),
      { forms },
      forms.map(() => 'N'),
    );
    expect(matched).toEqual([...forms.keys()].filter((at) => hasShape(forms[at], shape)));
  },
);

it('counts the suggestions that a rule changes: not a set tag, a draft, or one that a later rule takes back', () => {
  const lines = [...LINES, 'the can', 'the can/NOUN x', 'the kan', 'a can'];
  const project = withWord(projectWith({ training: lines }), 'kan', { tag: 'NOUN', origin: 'draft' });
  const toTagged = (sentence) => ({ forms: formsOf(sentence), fixed: fixedTags(sentence) });
  const trials = todoTrials(project, { tagger: taggerOf(project), toTag: toTagged }, quiet);
  const later = rule('any -> NOUN if previous word is a');
  const ownRules = [rule('any -> X if word ends with -an'), later];
  const changes = changesBetween({ trials, ownRules: [later] }, { trials, ownRules });
  expect(changes.map(({ sentence, from, to }) => `${formsOf(sentence)} ${from} ${to}`)).toEqual(['the,can NOUN X']);
});

describe('the sketch', () => {
  const textOf = (project) =>
    writeHtmlDocument(sketchOf(project, quiet))
      .replace(/<\/t[dh]>/g, '|')
      .replace(/<[^>]*>/g, '');

  it('states counts from the approved and checked words of the training texts', () => {
    const project = projectWith({
      training: [...LINES, 'we/PRON can/AUX x'],
      'held-out': ['a/DET'],
      ignored: ['a/DET b/X'],
    });
    const text = textOf(withWord(project, 'we', { checked: 'here' }));
    for (const statement of [
      'a count from 169 approved or checked tokens in 57 sentences',
      'PRON|pronoun|15|9%|2|we · you|',
      'DET (determiner) has 2 words: the (28), a (14).',
      'ali-|VERB|14 of 14|',
      'AUX, 14 uses: when the previous word is tagged pronoun (14 of 14).',
      'Noun becomes auxiliary',
      '2 texts, 58 sentences and 172 tokens',
      'checked one by one in the other sentences: 1 (1%)',
      'neither approved nor checked, whose tags are not counted in this sketch: 2 (1%)',
    ]) {
      expect(text).toContain(statement);
    }
  });

  it('has no empty sections for an empty project', () => {
    const headings = sketchOf(projectWith({}), quiet).blocks.filter(({ kind }) => kind === 'heading');
    expect(headings).toEqual([{ kind: 'heading', text: ['How the corpus was made and checked'] }]);
  });
});
