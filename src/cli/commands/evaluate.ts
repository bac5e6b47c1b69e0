import { Command, Option } from 'commander';
import { InputError } from '../../corpus/problem';
import { fixedLayers, fixedTags, formsOf } from '../../corpus/sentence';
import { evaluate, type Evaluation } from '../../evaluation/evaluate';
import { scoreTagger, type Scores } from '../../evaluation/scores';
import { accuracyOf } from '../../evaluation/tally';
import { ModelTagger } from '../../tagging/model-tagger';
import { wholeNumber } from '../arguments';
import { addInputOptions, readTagged, type InputFlags } from '../corpus-input';
import { checkLearned } from '../layers';
import { modelOption, readModelFile } from '../model-file';
import { addReportOptions, aligned, percent, writeReport, type ReportFlags } from '../report';
import { addSetupOptions, readTraining, setupOptions, type SetupFlags } from '../setup';
import { inFile, progressLine } from '../terminal';

interface Flags extends InputFlags, SetupFlags, ReportFlags {
  model?: string;
  folds?: number;
  shuffle?: boolean;
}

/** A file's drafts are nobody's decision, so they give context but are not scored. */
async function scoreModel(path: string, model: string, flags: Flags): Promise<Scores> {
  const tagger = new ModelTagger(await readModelFile(model));
  checkLearned(flags.layers, tagger.layers);
  const { sentences } = await readTagged(path, { ...flags, layers: tagger.layers.names });
  const gold = sentences.map((sentence) => ({
    forms: formsOf(sentence),
    tags: fixedTags(sentence).map((tag) => tag ?? ''),
    layers: fixedLayers(sentence),
  }));
  return inFile(path, () => scoreTagger(tagger, gold, progressLine('Scoring')));
}

async function crossValidate(path: string, count: number, flags: Flags): Promise<Evaluation> {
  const { data, setup } = await readTraining([path], flags);
  const split = { kind: 'folds', count, shuffled: flags.shuffle ?? false } as const;
  return inFile(path, () => evaluate({ data, setup, split }, progressLine('Cross-validating')));
}

function layerTables({ perLayer, allLayers }: Scores): string[] {
  if (!perLayer || !allLayers) return [];
  const rows = perLayer.map(({ layer, overall, known, unknown }) => [
    layer,
    overall.total,
    ...[overall, known, unknown].map(accuracyOf).map(percent),
  ]);
  const all = ['all', allLayers.total, percent(accuracyOf(allLayers))];
  return [aligned([['layer', 'tokens', 'accuracy', 'known', 'unknown'], ...rows, all])];
}

function scoreTables(scores: Scores): string[] {
  const kinds = (['overall', 'known', 'unknown', 'ambiguous'] as const).map((kind) => [
    kind,
    scores[kind].total,
    percent(accuracyOf(scores[kind])),
  ]);
  const tags = scores.perTag.map(({ tag, expected, precision, recall, f1 }) => [
    tag,
    expected,
    ...[precision, recall, f1].map(percent),
  ]);
  return [
    aligned([['words', 'tokens', 'accuracy'], ...kinds]),
    ...layerTables(scores),
    aligned([['tag', 'tokens', 'precision', 'recall', 'F1'], ...tags]),
  ];
}

function foldTables({ label, folds, spread }: Evaluation): string[] {
  const rows = folds.map((fold, at) => [at + 1, fold.total, percent(fold.accuracy)]);
  const summary = spread
    ? [
        ['mean', '', percent(spread.mean)],
        ['deviation', '', percent(spread.deviation)],
      ]
    : [];
  return [label, aligned([['fold', 'tokens', 'accuracy'], ...rows, ...summary])];
}

function report(scores: Scores, opening: string[], flags: Flags): Promise<void> {
  const confusion = scores.confusion.map(({ expected, given, count }) => ({ expected, given, count }));
  return writeReport({ ...scores, confusion }, [...opening, ...scoreTables(scores)], flags);
}

async function run(path: string, flags: Flags): Promise<void> {
  if (flags.model !== undefined) return report(await scoreModel(path, flags.model, flags), [], flags);
  if (flags.folds === undefined) throw new InputError('Give --model to score a model, or --folds to cross-validate.');
  const evaluation = await crossValidate(path, flags.folds, flags);
  return report(evaluation, foldTables(evaluation), flags);
}

export function evaluateCommand(): Command {
  const setupFlags = setupOptions().map((option) => option.attributeName());
  // A model is scored in all its layers, so naming them as well does no harm.
  const trainingFlags = ['folds', 'shuffle', ...setupFlags.filter((name) => name !== 'layers')];
  const command = new Command('evaluate')
    .description('score a model on a corpus, or cross-validate a method')
    .argument('<corpus>', 'a tagged file')
    .addOption(modelOption().conflicts(trainingFlags))
    .addOption(new Option('--folds <count>', 'cross-validate in this many parts').argParser(wholeNumber(2)))
    .option('--shuffle', 'shuffle the sentences first, the same way each time');
  return addInputOptions(addSetupOptions(addReportOptions(command))).action(run);
}
