import type { Progress } from '../../corpus/problem';
import { changesBetween, todoTrials, unseenTrials, type Change, type Trial } from '../../project/grammar/rule-effect';
import { sentencesIn, sentencesToDo } from '../../project/snapshot';
import { setupOf } from '../../project/tagger-setup';
import { trainingData } from '../../project/training-data';
import { ruleOfCn2 } from '../../tagging/cn2/as-rule';
import { isRejected, ruleKey, type Rule } from '../../rules/rule';
import { readCachedModel } from '../../storage/models';
import type { StoredSnapshot } from '../../storage/mirror';
import type { SentenceRow } from '../../storage/rows';
import { METHODS } from '../../tagging/methods/list';
import { classesInModel } from '../../tagging/model/classes-section';
import { wordClassesOf } from '../../tagging/model/learn';
import { partOf } from '../../tagging/progress';
import type { Tagger } from '../../tagging/tagger';
import { Suggester } from '../suggester';
import { hitOf, type Hit } from './hits';
import { snapshotOf, type InProject } from './project';

const MOST_HITS = 1000;

/** The suggestions that would change in the sentences to do. */
export interface RuleEffect {
  changed: number;
  /** How many sentences there are to do. */
  todo: number;
  hits: Hit[];
}

/** As a relearn would make it, but for tags alone. */
async function trainWith(snapshot: StoredSnapshot, rejectedRules: Rule[], progress: Progress): Promise<Suggester> {
  const setup = setupOf({ ...snapshot.parts, rejectedRules, layers: [] });
  const data = trainingData(snapshot);
  const row = await readCachedModel(snapshot.project.id).catch(() => undefined);
  const { ignoresClasses } = METHODS[setup.settings.method];
  const classes = ignoresClasses ? undefined : wordClassesOf(data, setup, row && classesInModel(row.bytes));
  return Suggester.train({ ...data, classes }, setup, sentencesIn(snapshot, 'training'), progress);
}

/** The tagger as it is once it has relearned: an older one would count that relearn's changes too. */
async function relearned(snapshot: StoredSnapshot, progress: Progress): Promise<Suggester> {
  const row = await readCachedModel(snapshot.project.id).catch(() => undefined);
  const cached = row && !row.standIn && row.clock >= snapshot.project.learningClock && (await Suggester.load(row));
  return cached || trainWith(snapshot, snapshot.parts.rejectedRules, progress);
}

function learnedRules(tagger: Tagger): Rule[] {
  const ofCn2 = tagger.cn2Rules().flatMap(({ scheme, rules }) => rules.map((rule) => ruleOfCn2(rule, scheme)));
  return [...tagger.rules.lexical, ...tagger.rules.contextual, ...ofCn2];
}

function hitsOf(changes: Change<SentenceRow>[], remarkOf: (change: Change<SentenceRow>) => string): Hit[] {
  return changes
    .slice(0, MOST_HITS)
    .map((change) => hitOf(change.sentence, change.at, `${remarkOf(change)}${change.from} → ${change.to}`));
}

let cached: { key: string; unseen: Trial<SentenceRow>[]; todo: Trial<SentenceRow>[] } | undefined;

function outcomeOf({ sentence, at, from, to }: Change<SentenceRow>): 'fixes' | 'breaks' | 'still wrong' {
  const right = sentence.tokens[at].tag;
  return right === to ? 'fixes' : right === from ? 'breaks' : 'still wrong';
}

/** What these own rules would do in place of the project's, also to the approved sentences if those were new. */
export async function previewRule(
  { projectId, ownRules }: InProject & { ownRules: Rule[] },
  progress: Progress,
): Promise<RuleEffect & { fixed: number; broke: number; stillWrong: number }> {
  const snapshot = await snapshotOf(projectId);
  const lastEdit = snapshot.sentences.reduce((latest, { revision }) => Math.max(latest, revision), 0);
  const key = `${projectId} ${snapshot.project.learningClock} ${lastEdit} ${snapshot.sentences.length}`;
  if (cached?.key !== key) {
    const todo = todoTrials(
      snapshot,
      await relearned(snapshot, partOf(progress, 0, 0.15)),
      partOf(progress, 0.15, 0.3),
    );
    cached = { key, todo, unseen: unseenTrials(snapshot, partOf(progress, 0.3, 1)) };
  }
  const [todo, unseen] = [cached.todo, cached.unseen].map((trials) =>
    changesBetween({ trials, ownRules: snapshot.parts.ownRules }, { trials, ownRules }),
  );
  const count = (outcome: string): number => unseen.filter((change) => outcomeOf(change) === outcome).length;
  return {
    changed: todo.length,
    todo: cached.todo.length,
    fixed: count('fixes'),
    broke: count('breaks'),
    stillWrong: count('still wrong'),
    hits: [...hitsOf(todo, () => 'to do: '), ...hitsOf(unseen, (change) => `${outcomeOf(change)}: `)],
  };
}

export interface RejectionEffect extends RuleEffect {
  /** Whether the tagger's rules differ at all. */
  isUsed: boolean;
  /** The strongest rule for the same tag that the tagger would learn instead. */
  replacement?: Rule;
}

/** What rejecting a rule, or restoring a rejected one, would do: the tagger is trained both ways. */
export async function previewRejection(
  { projectId, rule, restore }: InProject & { rule: Rule; restore: boolean },
  progress: Progress,
): Promise<RejectionEffect> {
  const snapshot = await snapshotOf(projectId);
  const { ownRules, rejectedRules } = snapshot.parts;
  const before = await relearned(snapshot, partOf(progress, 0, 0.3));
  const todo = sentencesToDo(snapshot).length;
  const [oldRules, only] = [learnedRules(before.tagger), new Set([ruleKey(rule)])];
  // Learning is deterministic, so barring a rule that it never chose changes nothing.
  if (!restore && !oldRules.some((each) => isRejected(each, only)))
    return { changed: 0, todo, hits: [], isUsed: false };

  const others = rejectedRules.filter((each) => ruleKey(each) !== ruleKey(rule));
  const after = await trainWith(snapshot, restore ? others : [...others, rule], partOf(progress, 0.3, 0.7));
  const changes = changesBetween(
    { trials: todoTrials(snapshot, before, partOf(progress, 0.7, 0.85)), ownRules },
    { trials: todoTrials(snapshot, after, partOf(progress, 0.85, 1)), ownRules },
  );
  const oldKeys = new Set(oldRules.map(ruleKey));
  const added = learnedRules(after.tagger).filter((each) => !oldKeys.has(ruleKey(each)));
  const replacement = restore ? undefined : added.find(({ to, scope }) => to === rule.to && scope === rule.scope);
  return {
    changed: changes.length,
    todo,
    hits: hitsOf(changes, () => ''),
    isUsed: !restore || added.length > 0,
    replacement,
  };
}
