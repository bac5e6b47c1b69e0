import type { Progress } from '../../corpus/problem';
import { outOfStep, type LineGroup } from '../../projection/pairing';
import { applyHistoryStep, type HistoryStep } from '../../storage/commit';
import type { Stack } from '../../storage/history';
import { takeBack } from '../../storage/take-back';
import { incompleteSentences, nextUse, sentenceByReference, similarWords } from './annotate';
import { exportBrill, importBrill, previewBrill } from './brill';
import { deleteTag, deleteText, editLayer, renameTag, retag, retagDrafts, setLayers } from './bulk-edits';
import { citedSentence, countHits, exportHits, findHits, tickedWords } from './concordance';
import { approaches, curves, history, methods, mistakes, score, stages } from './evaluation';
import { createExample } from './example';
import { backUp, backUpEarlier, exportCorpus } from './export';
import { ambiguousWords, decisions, patterns, sketch } from './grammar';
import { importFiles, previewFile, previewOrRefuse } from './import';
import { exportList, exportTable, importList, previewList } from './lists';
import { tagCounts, hitsAt, lemmas, listWords, otherUses } from './lookup';
import { coverage } from './morphology';
import { knownFormsIn, snapshotOf, type InProject } from './project';
import { rankByDoubt, relearn } from './relearn';
import { planResplit, resplit } from './resplit';
import { inspectFile, restore } from './restore';
import { previewRejection, previewRule } from './rule-preview';
import { share } from './share';
import { compareWith, merge, planMerge } from './team';
import {
  addTranslated,
  exportPairs,
  learnedPairs,
  projectTagsAgain,
  projectFreeTranslations,
  readLines,
  scoreProjections,
} from './translation';

/** Each lane is a worker of its own, so that a search never waits for an evaluation, nor an undo for a relearn. */
export type Lane = 'read' | 'study' | 'learn' | 'write';

/** A job's name starts with its lane. */
export const JOBS = {
  'read.warmUp': async ({ projectId }: InProject): Promise<void> => void (await snapshotOf(projectId)),
  'read.findHits': findHits,
  'read.countHits': countHits,
  'read.exportHits': exportHits,
  'read.tickedWords': tickedWords,
  'read.citedSentence': citedSentence,
  'read.otherUses': otherUses,
  'read.nextUse': nextUse,
  'read.sentenceByReference': sentenceByReference,
  'read.incompleteSentences': incompleteSentences,
  'read.similarWords': similarWords,
  'read.hitsAt': hitsAt,
  'read.listWords': listWords,
  'read.listLemmas': lemmas,
  'read.countTags': tagCounts,
  'read.knownForms': ({ projectId }: InProject): Promise<string[]> => knownFormsIn(projectId),
  'read.history': history,
  'read.learnedPairs': learnedPairs,
  'read.backUp': backUp,
  'read.backUpEarlier': backUpEarlier,
  'read.share': share,
  'read.exportCorpus': exportCorpus,
  'read.exportList': exportList,
  'read.exportPairs': exportPairs,
  'read.exportTable': exportTable,

  'study.inspectFile': inspectFile,
  'study.previewFile': previewFile,
  'study.previewOrRefuse': previewOrRefuse,
  'study.previewList': previewList,
  'study.previewBrill': previewBrill,
  'study.previewRule': previewRule,
  'study.previewRejection': previewRejection,
  'study.patterns': patterns,
  'study.ambiguousWords': ambiguousWords,
  'study.decisions': decisions,
  'study.sketch': sketch,
  'study.exportBrill': exportBrill,
  'study.coverage': coverage,
  'study.outOfStep': async ({ target, source }: Record<'target' | 'source', string[]>): Promise<LineGroup[]> =>
    outOfStep(target, source),
  'study.readLines': readLines,
  'study.planResplit': planResplit,
  'study.planMerge': planMerge,
  'study.compareWith': compareWith,
  'study.rankByDoubt': rankByDoubt,
  'study.mistakes': mistakes,
  'study.score': score,
  'study.methods': methods,
  'study.stages': stages,
  'study.approaches': approaches,
  'study.curves': curves,
  'study.scoreProjections': scoreProjections,

  'learn.relearn': relearn,

  'write.undoOrRedo': ({ projectId, stack }: InProject & { stack: Stack }): Promise<HistoryStep | undefined> =>
    applyHistoryStep(projectId, stack),
  'write.takeBack': takeBack,
  'write.importFiles': importFiles,
  'write.importList': importList,
  'write.importBrill': importBrill,
  'write.addTranslated': addTranslated,
  'write.projectTagsAgain': projectTagsAgain,
  'write.projectFreeTranslations': projectFreeTranslations,
  'write.createExample': createExample,
  'write.resplit': resplit,
  'write.restore': restore,
  'write.merge': merge,
  'write.retag': retag,
  'write.editLayer': editLayer,
  'write.retagDrafts': retagDrafts,
  'write.renameTag': renameTag,
  'write.setLayers': setLayers,
  'write.deleteTag': deleteTag,
  'write.deleteText': deleteText,
} satisfies Record<`${Lane}.${string}`, (input: never, progress: Progress) => Promise<unknown>>;

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
