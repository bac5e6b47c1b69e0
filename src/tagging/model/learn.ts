import type { Progress } from '../../corpus/problem';
import type { Method } from '../settings';
import { Attributes, type Case } from '../cn2/attributes';
import { induceRuleSets } from '../cn2/induce';
import { Crf, type Exercise } from '../crf/crf';
import { weightCountFor } from '../crf/weights';
import { jackknife } from '../jackknife';
import { Knowledge, type Example } from '../knowledge';
import type { Word } from '../lexicon/vocabulary';
import { BlendMethod, trainCrf } from '../methods/blend';
import { Corrections } from '../methods/corrections';
import { Impressions } from '../methods/impressions';
import { ALL_STAGES, InitialTaggers } from '../methods/initial';
import { freeQuery } from '../methods/method';
import { StagedMethod } from '../methods/staged';
import { learnBothLists } from '../rules/learn-both';
import { Worksheet } from '../rules/worksheet';
import type { TaggerSetup, TrainingData } from '../tagger';
import type { Model } from './model';

type Learned = Partial<Pick<Model, 'rules' | 'evidence' | 'cn2' | 'crf'>>;
type Training = (knowledge: Knowledge, examples: readonly Example[], progress: Progress) => Learned;

function part(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + fraction * (to - from));
}

function knownWords({ lexicon }: Knowledge, { words }: Example): boolean[] {
  return words.map((word) => lexicon.isKnown(word));
}

function rulesFrom(sheet: Worksheet, knowledge: Knowledge): Learned {
  const { lexical, contextual } = learnBothLists(sheet, knowledge);
  return {
    rules: { lexical: lexical.map(({ rule }) => rule), contextual: contextual.map(({ rule }) => rule) },
    evidence: {
      lexical: lexical.map(({ evidence }) => evidence),
      contextual: contextual.map(({ evidence }) => evidence),
    },
  };
}

const trainRules: Training = (knowledge, examples, progress) => {
  const initial = new InitialTaggers(knowledge);
  const observe = (example: Example): { tags: number[]; known: boolean[] } => ({
    tags: initial.start(freeQuery(example.words), ALL_STAGES),
    known: knownWords(knowledge, example),
  });
  return rulesFrom(new Worksheet(examples, jackknife(knowledge, examples, observe, part(progress, 0, 0.4))), knowledge);
};

const trainBlend: Training = (knowledge, examples, progress) => {
  const initial = new InitialTaggers(knowledge);
  const crf = new Crf(knowledge, weightCountFor(knowledge.lexicon.tokenCount));
  const exercises: Exercise[] = [];
  const observe = (example: Example): { tags: readonly number[]; known: boolean[] } => {
    const reading = initial.read(freeQuery(example.words));
    exercises.push(crf.exercise(reading, example.tags));
    return { tags: reading.path, known: knownWords(knowledge, example) };
  };
  const observed = jackknife(knowledge, examples, observe, part(progress, 0, 0.25));
  const learned = rulesFrom(new Worksheet(examples, observed), knowledge);
  trainCrf(crf, exercises, part(progress, 0.45, 1));
  return { ...learned, crf };
};

const trainCn2: Training = (knowledge, examples, progress) => {
  const initial = new InitialTaggers(knowledge);
  const attributes = new Attributes(knowledge);
  const observe = ({ words }: Example): Case[] => attributes.cases(words, initial.start(freeQuery(words), ALL_STAGES));
  const cases = jackknife(knowledge, examples, observe, part(progress, 0, 0.4));
  return { cn2: induceRuleSets({ examples, cases }, attributes, knowledge, part(progress, 0.4, 1)) };
};

const countsOnly: Training = () => ({});

const TRAININGS: Record<Method, Training> = {
  lexicon: countsOnly,
  hmm: countsOnly,
  brill: trainRules,
  'hmm-brill': trainRules,
  blend: trainBlend,
  cn2: trainCn2,
};

function gatherImpressions({ knowledge, rules, crf, impressions }: Model, text: Word[][], progress: Progress): void {
  if (!crf || knowledge.lexicon.tokenCount === 0) return;
  const initial = new InitialTaggers(knowledge);
  const blend = new BlendMethod(knowledge, initial, new StagedMethod(knowledge, initial, rules), crf, impressions);
  impressions.gather(text, (words) => blend.decide(freeQuery(words)).beliefs(), progress);
}

export function learnModel({ goal, untagged = [] }: TrainingData, setup: TaggerSetup, progress: Progress): Model {
  const knowledge = new Knowledge(setup);
  const examples = goal.map((sentence) => knowledge.intern(sentence));
  for (const example of examples) {
    knowledge.add(example);
    knowledge.pairs.addSentence(example.words);
  }
  const text = untagged.map((forms) => knowledge.vocabulary.sentence(forms));
  for (const words of text) knowledge.pairs.addSentence(words);
  const trainingShare = text.length > 0 ? 0.8 : 1;
  const model: Model = {
    knowledge,
    corrections: new Corrections(knowledge),
    impressions: new Impressions(knowledge.lexicon),
    rules: { lexical: [], contextual: [] },
    evidence: { lexical: [], contextual: [] },
    cn2: [],
    ...TRAININGS[setup.settings.method](knowledge, examples, part(progress, 0, trainingShare)),
  };
  gatherImpressions(model, text, part(progress, trainingShare, 1));
  progress(1);
  return model;
}
