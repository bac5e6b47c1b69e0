import * as z from 'zod/mini';
import type { Progress } from '../../corpus/problem';
import { Crf, type CrfExample } from '../crf/crf';
import { weightCountFor } from '../crf/weights';
import { jackknife } from '../jackknife';
import { NO_TAG } from '../lexicon/tags';
import { restoreCrf, saveCrf } from '../model/crf-arrays';
import type { Model } from '../model/model';
import { restoreNetwork, saveNetwork } from '../model/network-section';
import { loadRules, saveRules } from '../model/rule-sections';
import { checked, sectionOf } from '../model/sections';
import { Network, type NetworkExample } from '../network/network';
import { mapReporting, partOf } from '../progress';
import type { Example } from '../statistics';
import { Arena } from '../tables/arena';
import { Random } from '../tables/random';
import { BlendTagger } from './blend-tagger';
import { METHOD_LABELS } from './labels';
import type { Method, Training } from './method';
import { freeQuery } from './sentence-tagger';
import { trainRules } from './staged';
import { StagedTagger } from './staged-tagger';

// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const PASSES = 5;
/** With fewer approved tokens the network gains nothing on the dev files. With more, it would slow each relearn by seconds. */
const NETWORK_TOKENS = { fewest: 4000, most: 50_000 };
/** The CRF's features take about 150 bytes a token, so for a larger corpus they are written anew in each pass. */
const MOST_TOKENS_WITH_FEATURES = 250_000;
/** A larger corpus is sampled for the rules, which would take most of the time and memory, and have only a slight vote. */
const MOST_RULE_TOKENS = 250_000;
/** The method whose rules vote beside the CRF. Format 1 does not name it. */
const voterSchema = z._default(z.object({ voter: z.enum(['brill', 'hmm-brill']) }), { voter: 'hmm-brill' });

function crfOf({ crf }: Model): Crf {
  if (!crf) throw new Error('A model of blend must have a CRF.');
  return crf;
}

function trainCrf(crf: Crf, examples: CrfExample[], progress: Progress): void {
  const random = new Random(0);
  for (let pass = 1; pass <= PASSES; pass++) {
    random.shuffle(examples);
    const ofPass = partOf(progress, (pass - 1) / PASSES, pass / PASSES);
    mapReporting(examples, ofPass, (example) => crf.train(example, random));
  }
}

function tokensIn(examples: readonly Example[]): number {
  return examples.reduce((sum, { words }) => sum + words.length, 0);
}

function networkFor({ model, examples }: Training): Network | undefined {
  const { lexicon, classes, tags } = model.statistics;
  const tokens = tokensIn(examples);
  if (!classes || tokens < NETWORK_TOKENS.fewest || tokens > NETWORK_TOKENS.most) return undefined;
  return new Network({ lexicon, classes, tagCount: tags.size });
}

function trainVoters(training: Training, network: Network | undefined, progress: Progress): void {
  const { model, initial, examples, partial } = training;
  const { statistics } = model;
  // The rules come first, so that their learner's tables and the CRF's examples never take up memory together.
  trainRules(training, partOf(progress, 0, 0.3), Math.ceil(tokensIn(examples) / MOST_RULE_TOKENS) || 1);
  const crf = (model.crf = new Crf(statistics, weightCountFor(statistics.lexicon.tokenCount)));
  const arena = new Arena();
  const keepsFeatures = statistics.lexicon.tokenCount <= MOST_TOKENS_WITH_FEATURES;
  const networkExamples: NetworkExample[] = [];
  const prepare = ({ words, tags }: Example): CrfExample => {
    const hmm = initial.runHmm(freeQuery(words));
    if (network && !tags.includes(NO_TAG)) for (const each of network.prepare(hmm, tags)) networkExamples.push(each);
    const example = crf.prepare(hmm, tags, arena);
    return keepsFeatures ? crf.withFeatures(example, arena) : example;
  };
  const crfExamples = [
    ...jackknife(statistics, examples, prepare, partOf(progress, 0.3, 0.45)),
    ...jackknife(statistics, partial, prepare, partOf(progress, 0.45, 0.5)),
  ];
  trainCrf(crf, crfExamples, partOf(progress, 0.5, network ? 0.7 : 1));
  network?.train(networkExamples, partOf(progress, 0.7, 1));
}

function createTagger(model: Model, staged: StagedTagger): BlendTagger {
  return new BlendTagger(model.statistics, staged, {
    crf: crfOf(model),
    network: model.network,
    otherUses: model.otherUses,
  });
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
    const network = networkFor(training);
    trainVoters(training, network, partOf(progress, 0, votersShare));
    gatherOtherUses(training, partOf(progress, votersShare, 1));
    // Only now, since its vote on all the untagged text would cost much and add little.
    training.model.network = network;
  },
  save: (model) => ({
    ...saveRules(model),
    network: model.network && saveNetwork(model.network),
    crf: { json: { voter: model.rulesFollowHmm ? 'hmm-brill' : 'brill' }, arrays: saveCrf(crfOf(model)) },
  }),
  load(model, sections) {
    loadRules(model, sections);
    model.network = sections.network && restoreNetwork(model.statistics, sections.network);
    model.rulesFollowHmm = checked(voterSchema, sectionOf(sections, 'crf').json).voter === 'hmm-brill';
    model.crf = restoreCrf(model.statistics, sectionOf(sections, 'crf').arrays);
  },
  createTagger,
};
