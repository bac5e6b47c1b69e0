import { z } from 'zod';
import type { Progress } from '../../corpus/problem';
import { Crf, type CrfExample } from '../crf/crf';
import { weightCountFor } from '../crf/weights';
import { jackknife } from '../jackknife';
import { restoreCrf, saveCrf } from '../model/crf-arrays';
import type { Model } from '../model/model';
import { loadRules, saveRules } from '../model/rule-sections';
import { checked, sectionOf } from '../model/sections';
import { partOf } from '../progress';
import { FlatCorpus } from '../rules/flat-corpus';
import type { Example } from '../statistics';
import { Random } from '../tables/random';
import { BlendTagger } from './blend-tagger';
import { ALL_STAGES } from './initial';
import { METHOD_LABELS } from './labels';
import type { Method, Training } from './method';
import { freeQuery } from './sentence-tagger';
import { addRules } from './staged';
import { StagedTagger } from './staged-tagger';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const PASSES = 5;
/** The method whose rules vote beside the CRF. Format 1 does not name it. */
const voterSchema = z.object({ voter: z.enum(['brill', 'hmm-brill']) }).default({ voter: 'hmm-brill' });

function crfOf({ crf }: Model): Crf {
  if (!crf) throw new Error('A model of blend must have a CRF.');
  return crf;
}

function trainCrf(crf: Crf, examples: CrfExample[], progress: Progress): void {
  const random = new Random(0);
  for (let pass = 1; pass <= PASSES; pass++) {
    random.shuffle(examples);
    for (const example of examples) crf.train(example, random);
    progress(pass / PASSES);
  }
}

function trainVoters({ model, initial, examples, partial }: Training, progress: Progress): void {
  const { statistics } = model;
  const crf = (model.crf = new Crf(statistics, weightCountFor(statistics.lexicon.tokenCount)));
  const crfExamples: CrfExample[] = [];
  const observe = ({ words, tags }: Example): { tags: readonly number[]; known: boolean[] } => {
    const hmm = initial.runHmm(freeQuery(words));
    crfExamples.push(crf.prepare(hmm, tags));
    return {
      tags: initial.start(freeQuery(words), ALL_STAGES),
      known: words.map((word) => statistics.lexicon.isKnown(word)),
    };
  };
  addRules(model, new FlatCorpus(examples, jackknife(statistics, examples, observe, partOf(progress, 0, 0.25))));
  jackknife(statistics, partial, observe, partOf(progress, 0.35, 0.45));
  trainCrf(crf, crfExamples, partOf(progress, 0.45, 1));
}

function createTagger(model: Model, staged: StagedTagger): BlendTagger {
  return new BlendTagger(model.statistics, staged.initial, staged, crfOf(model), model.otherUses);
}

function gatherOtherUses({ model, initial, partial, untagged }: Training, progress: Progress): void {
  if (model.statistics.lexicon.tokenCount === 0) return;
  const tagger = createTagger(model, new StagedTagger(model.statistics, initial, model.rules));
  const text = [...partial.map(({ words, tags }) => ({ words, fixed: tags })), ...untagged.map(freeQuery)];
  model.otherUses.gather(text, (query) => tagger.decide(query).beliefs(), progress);
}

export const blend: Method<'blend'> = {
  name: 'blend',
  ...METHOD_LABELS.blend,
  initial: 'imported',
  train(training, progress) {
    const votersShare = training.partial.length + training.untagged.length > 0 ? 0.8 : 1;
    trainVoters(training, partOf(progress, 0, votersShare));
    gatherOtherUses(training, partOf(progress, votersShare, 1));
  },
  save: (model) => ({
    ...saveRules(model),
    crf: { json: { voter: model.rulesFollowHmm ? 'hmm-brill' : 'brill' }, arrays: saveCrf(crfOf(model)) },
  }),
  load(model, sections) {
    loadRules(model, sections);
    model.rulesFollowHmm = checked(voterSchema, sectionOf(sections, 'crf').json).voter === 'hmm-brill';
    model.crf = restoreCrf(model.statistics, sectionOf(sections, 'crf').arrays);
  },
  createTagger,
};
