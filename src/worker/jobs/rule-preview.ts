import type { Progress } from '../../corpus/problem';
import type { Rule } from '../../rules/rule';
import { formsOf, toTagged } from '../../corpus/sentence';
import { stepProgress } from '../../evaluation/progress';
import { goalCorpus, sentencesIn } from '../../project/snapshot';
import type { StoredSnapshot } from '../../storage/mirror';
import type { SentenceRow } from '../../storage/rows';
import type { SentenceToTag, Tagger } from '../../tagging/tagger';
import { trainTagger } from '../../tagging/train';
import { setupOf } from '../../project/tagger-setup';
import { hitOf, type Hit } from './hits';
import { snapshotOf, type InProject } from './project';
import { taggerOf } from './relearn';

const FOLDS = 4;
/** Above this many tokens the HMM stands in for the project's method, so that the preview comes in seconds. */
const QUICK_FROM = 40_000;
const MOST_HITS = 1000;

/** A sentence as it stands when the own rules begin. */
interface Trial {
  sentence: SentenceRow;
  input: SentenceToTag;
  tags: string[];
  tagger: Tagger;
}

/** Each approved sentence is tagged by a model that never saw it: one that had would leave a rule nothing to fix. */
function unseenTrials(snapshot: StoredSnapshot, progress: Progress): Trial[] {
  const goal = goalCorpus(snapshot);
  const setup = setupOf({ ...snapshot.parts, ownRules: [] });
  if (goal.reduce((sum, { tokens }) => sum + tokens.length, 0) > QUICK_FROM)
    setup.settings = { ...setup.settings, method: 'hmm' };
  const folds = Math.min(FOLDS, goal.length);
  return Array.from({ length: folds }, (_, fold) => {
    const isLeftOut = (_sentence: SentenceRow, index: number): boolean =>
      Math.floor((index * folds) / goal.length) === fold;
    const training = goal.filter((sentence, index) => !isLeftOut(sentence, index)).map(toTagged);
    const tagger = trainTagger(
      { goal: [...training, ...snapshot.parts.borrowed] },
      setup,
      stepProgress(progress, fold, folds),
    );
    return goal.filter(isLeftOut).map((sentence) => {
      const input = { forms: formsOf(sentence) };
      return { sentence, input, tags: tagger.tag(input), tagger };
    });
  }).flat();
}

async function todoTrials(snapshot: StoredSnapshot): Promise<Trial[]> {
  const suggester = await taggerOf(snapshot);
  const { tagger } = suggester;
  tagger.setOwnRules([]);
  return sentencesIn(snapshot, 'training', 'held-out')
    .filter(({ approved }) => !approved)
    .map((sentence) => {
      const input = suggester.toTag(sentence);
      return { sentence, input, tags: tagger.tag(input), tagger };
    });
}

let cached: { key: string; trials: Trial[] } | undefined;

export interface RulePreview {
  fixed: number;
  broke: number;
  /** Wrong before and after. */
  stillWrong: number;
  /** Suggestions that would change in sentences that are not approved. */
  changed: number;
  hits: Hit[];
}

/** What `rule` would do if it ran after the `earlier` own rules. */
export async function previewRule(
  input: InProject & { rule: Rule; earlier: Rule[] },
  progress: Progress,
): Promise<RulePreview> {
  const { projectId, rule, earlier } = input;
  const snapshot = await snapshotOf(projectId);
  const key = `${projectId} ${snapshot.project.learningClock} ${snapshot.sentences.reduce((latest, { revision }) => Math.max(latest, revision), 0)}`;
  if (cached?.key !== key)
    cached = { key, trials: [...unseenTrials(snapshot, progress), ...(await todoTrials(snapshot))] };

  const preview: RulePreview = { fixed: 0, broke: 0, stillWrong: 0, changed: 0, hits: [] };
  for (const { sentence, input: toTag, tagger, tags: start } of cached.trials) {
    const tags = [...start];
    for (const other of earlier) for (const at of tagger.tryRule(other, toTag, tags)) tags[at] = other.to;
    for (const at of tagger.tryRule(rule, toTag, tags)) {
      const right = sentence.tokens[at].tag;
      const outcome = !sentence.approved
        ? 'changed'
        : right === rule.to
          ? 'fixed'
          : right === tags[at]
            ? 'broke'
            : 'stillWrong';
      preview[outcome] += 1;
      const remark = { changed: 'not approved yet', fixed: 'fixes', broke: 'breaks', stillWrong: 'still wrong' }[
        outcome
      ];
      if (preview.hits.length < MOST_HITS)
        preview.hits.push(hitOf(sentence, at, `${remark}: ${tags[at]} → ${rule.to}`));
    }
  }
  return preview;
}
