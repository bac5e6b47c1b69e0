// Measures tag projection on the parallel corpus: its accuracy, its worth to the tagger, and its speed.
import type { BilingualEntry } from '../src/corpus/word-lists';
import type { Sentence, TaggedSentence } from '../src/corpus/sentence';
import { readBilingualDictionary } from '../src/formats/lists/dictionary';
import { tagEnglish } from '../src/projection/english';
import { suggestWithProjection, trainProjectedModel } from '../src/projection/hints';
import { projectTags, type ProjectionMethod } from '../src/projection/project-tags';
import { scoreProjection, type ProjectionScores } from '../src/projection/scores';
import { trainTagger } from '../src/tagging/train';
import { formsOfLine } from '../src/tokenizer/tokenize';
import { corporaFile, DEFAULT_SETUP, percent, printTable, readGold } from './gold';

/** The constants were chosen on the sentences before this one. */
const FIRST_UNTUNED = 500;
const APPROVED_TOKENS = [0, 500, 2000, 5000];
const TEXT_SIZES = [25, 100, 250, 1000];
const COPIES = 10;

interface Trial {
  name: string;
  gold: TaggedSentence[];
  method: ProjectionMethod;
  dictionary?: BilingualEntry[];
}

const englishLines = new TextDecoder().decode(corporaFile('parallel/eng.txt').bytes).trimEnd().split('\n');
const english = await tagEnglish(englishLines.map(formsOfLine));
const indonesian = await readGold('parallel/ind.gold.tsv');
const { entries: dictionary } = await readBilingualDictionary(corporaFile('parallel/ind-eng.dictionary.tsv'));

const TRIALS: Trial[] = [
  { name: 'Indonesian, mewa', gold: indonesian, method: 'mewa', dictionary },
  { name: 'Indonesian, full, dictionary', gold: indonesian, method: 'full', dictionary },
  { name: 'Indonesian, full', gold: indonesian, method: 'full' },
  { name: 'Hindi, full', gold: await readGold('parallel/hin.gold.tsv'), method: 'full' },
];

/** The sentences from `start` to `end` as drafts, projected from those sentences alone. */
function draft({ gold, method, dictionary }: Trial, start = 0, end = gold.length): Sentence[] {
  const target = gold.slice(start, end).map((sentence) => sentence.forms);
  const sentences = projectTags({ target, source: english.slice(start, end), method, dictionary });
  return sentences.map((tokens, index) => ({
    approved: false,
    tokens: tokens.map((token, at) => ({ ...token, form: target[index][at], after: ' ', origin: 'projected' })),
  }));
}

function tagsOf(sentences: Sentence[]): string[][] {
  return sentences.map(({ tokens }) => tokens.map((token) => token.tag ?? ''));
}

function score(tags: string[][], gold: TaggedSentence[]): ProjectionScores {
  const right = gold.map((sentence) => sentence.tags);
  return scoreProjection(tags, right);
}

function accuracyRow(trial: Trial): string[] {
  const tags = tagsOf(draft(trial));
  const figures = [0, FIRST_UNTUNED].flatMap((start) => {
    const { all, content } = score(tags.slice(start), trial.gold.slice(start));
    return [all.recall, content.f1];
  });
  return [trial.name, ...figures.map(percent)];
}

/** Cuts the corpus into texts of each size, projects each by itself, and scores the untuned half. */
function sizeRow(trial: Trial): string[] {
  const figures = TEXT_SIZES.map((size) => {
    const starts = Array.from({ length: trial.gold.length / size }, (_, index) => index * size);
    const tags = tagsOf(starts.flatMap((start) => draft(trial, start, start + size)));
    return score(tags.slice(FIRST_UNTUNED), trial.gold.slice(FIRST_UNTUNED)).all.recall;
  });
  return [trial.name, ...figures.map(percent)];
}

/** The linguist approves sentences from the start, and `blend` suggests tags for the untuned half. */
function loopRows(trial: Trial): (string | number)[][] {
  const { gold } = trial;
  const test = gold.slice(FIRST_UNTUNED);
  const translated = draft(trial);
  const firstHalf = draft(trial, 0, FIRST_UNTUNED);
  const bare = test.map(({ forms }) => ({ approved: false, tokens: forms.map((form) => ({ form, after: ' ' })) }));
  return APPROVED_TOKENS.map((wanted) => {
    let approved = 0;
    for (let tokens = 0; tokens < wanted; approved++) tokens += gold[approved].forms.length;
    const untagged = gold.slice(approved).map((sentence) => sentence.forms);
    const tagger = trainTagger({ goal: gold.slice(0, approved), untagged }, DEFAULT_SETUP);
    const accuracy = (sentences: Sentence[], drafts: Sentence[]): string => {
      const model = trainProjectedModel(drafts.slice(approved));
      const tags = sentences.map((sentence) => suggestWithProjection(sentence, tagger, model).map(({ tag }) => tag));
      return percent(score(tags, test).all.recall);
    };
    const withTranslation = accuracy(translated.slice(FIRST_UNTUNED), translated);
    return [trial.name, wanted, accuracy(bare, []), withTranslation, accuracy(bare, firstHalf)];
  });
}

/** Every copy after the first has words of its own, so that the vocabulary grows as fast as it ever could. */
function secondsFor(copies: number): string {
  const repeated = (sentences: TaggedSentence[]): TaggedSentence[] =>
    Array.from({ length: copies }, (_, copy) => {
      const renamed = (form: string): string =>
        copy > 0 && form.length > 4 ? String.fromCharCode(97 + copy) + form : form;
      return sentences.map(({ forms, tags }) => ({ forms: forms.map(renamed), tags }));
    }).flat();
  const target = repeated(indonesian).map((sentence) => sentence.forms);
  const source = repeated(english);
  // Processor time, which other work on the machine disturbs less than it does the clock.
  const start = process.cpuUsage();
  projectTags({ target, source, method: 'full', dictionary });
  const { user, system } = process.cpuUsage(start);
  return ((user + system) / 1e6).toFixed(2);
}

const times = [1, COPIES].map((copies) => [copies * english.length, secondsFor(copies)]);
printTable('Time of full, with the dictionary', [['sentence pairs', 'processor seconds'], ...times]);
printTable('Accuracy', [
  ['', 'all tokens', 'content F1', 'all tokens, last 500', 'content F1, last 500'],
  ...TRIALS.map(accuracyRow),
]);
printTable('Accuracy by sentences in the text', [['', ...TEXT_SIZES], ...TRIALS.slice(1).map(sizeRow)]);
printTable('Accuracy of suggestions', [
  ['', 'approved tokens', 'no projection', 'translated', 'only another text translated'],
  ...TRIALS.slice(2).flatMap(loopRows),
]);
