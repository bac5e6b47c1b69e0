import { MAX_PROJECT_TOKENS, MAX_TAGS } from '../corpus/limits';
import { InputError, type Progress } from '../corpus/problem';
import { db, type RowKey } from './database';
import { learningEffect } from '../project/learning-effect';
import { namesOf, type ProjectData } from '../project/parts';
import { completePatch, type Patch } from '../project/patch';
import { readParts, readProject, readTexts } from './read';
import { storedSentence, type StoredSentence } from '../project/stored-sentence';
import { storedText, totalCounts, type Counts, type Text } from '../project/text';
import type { TextRow } from './rows';
import { findSentences, readBatches, writeSentences } from './sentences';
import { updateSources } from './sources';

export interface Applied {
  inverse: Required<Patch>;
  /** The project's clock before and after. The patch's sentences have the revisions that follow `from`, in order. */
  from: number;
  to: number;
}

function addTo(counts: Counts, sentence: StoredSentence, sign: 1 | -1): void {
  const approved = sentence.approved ? sign : 0;
  counts.sentences += sign;
  counts.tokens += sign * sentence.tokens.length;
  counts.approvedSentences += approved;
  counts.approvedTokens += approved * sentence.tokens.length;
}

/** The text rows that the patch changes, with their new counts. */
function changedTexts(projectId: string, old: TextRow[], patch: Required<Patch>, gone: StoredSentence[]): TextRow[] {
  const oldById = new Map(old.map((text) => [text.id, text]));
  const changed = new Map<string, TextRow>();
  const change = (text: Text | undefined): TextRow => {
    if (!text) throw new InputError('The text that this sentence belongs to has been deleted.');
    const counts = { ...(oldById.get(text.id)?.counts ?? totalCounts([])) };
    const row = changed.get(text.id) ?? { ...storedText(text), projectId, counts };
    changed.set(text.id, row);
    return row;
  };
  const countsOf = ({ textId }: StoredSentence): Counts => change(changed.get(textId) ?? oldById.get(textId)).counts;
  patch.texts.forEach(change);
  for (const sentence of gone) addTo(countsOf(sentence), sentence, -1);
  for (const sentence of patch.sentences) addTo(countsOf(sentence), sentence, 1);
  return [...changed.values()];
}

function checkLimits(old: TextRow[], changed: TextRow[], parts: Partial<ProjectData>): void {
  const { tokens } = totalCounts([...new Map([...old, ...changed].map((text) => [text.id, text])).values()]);
  const refuse = (count: number, limit: number, what: string): never => {
    const [has, most] = [count, limit].map((number) => number.toLocaleString('en'));
    throw new InputError(`The project would have ${has} ${what}, and the most it can hold is ${most}.`);
  };
  if (tokens > MAX_PROJECT_TOKENS) refuse(tokens, MAX_PROJECT_TOKENS, 'tokens');
  if (parts.tagset && parts.tagset.tags.length > MAX_TAGS) refuse(parts.tagset.tags.length, MAX_TAGS, 'tags');
}

async function inverseOf(
  projectId: string,
  patch: Required<Patch>,
  oldTexts: TextRow[],
  replaced: StoredSentence[],
): Promise<Required<Patch>> {
  const textIds = new Set(oldTexts.map((text) => text.id));
  const existed = new Set(replaced.map((sentence) => sentence.id));
  const touchedTexts = new Set([...patch.texts.map((text) => text.id), ...patch.removeTexts]);
  return {
    sentences: replaced,
    removeSentences: patch.sentences.map((sentence) => sentence.id).filter((id) => !existed.has(id)),
    texts: oldTexts.filter((text) => touchedTexts.has(text.id)).map(storedText),
    removeTexts: patch.texts.map((text) => text.id).filter((id) => !textIds.has(id)),
    sources: [],
    parts: await readParts(projectId, namesOf(patch.parts)),
  };
}

/** The one place where a project is written. It must run inside a transaction. */
export async function applyPatch(projectId: string, given: Patch, progress?: Progress): Promise<Applied> {
  const patch = completePatch(given);
  const ids = [...patch.sentences.map(({ id }) => id), ...patch.removeSentences];
  const [project, oldTexts, batches] = await Promise.all([
    readProject(projectId),
    readTexts(projectId),
    readBatches(projectId, ids),
  ]);
  const replaced = findSentences(batches, ids).flatMap((row) => (row ? storedSentence(row) : []));
  const inverse = await inverseOf(projectId, patch, oldTexts, replaced);
  const texts = changedTexts(projectId, oldTexts, patch, inverse.sentences);
  checkLimits(oldTexts, texts, patch.parts);
  if (patch.texts.length + patch.removeTexts.length > 0) {
    const gone = new Set([...patch.removeTexts, ...patch.texts.map(({ id }) => id)]);
    const after = [...oldTexts.filter(({ id }) => !gone.has(id)), ...patch.texts];
    inverse.sources = await updateSources(projectId, oldTexts, after, patch.sources);
  }

  const changes = ids.map((id, at) => ({ id, revision: project.clock + at + 1, sentence: patch.sentences.at(at) }));
  const clock = project.clock + changes.length + 1;
  const keyOf = (id: string): RowKey => [projectId, id];
  const partRows = namesOf(patch.parts).map((name) => ({ projectId, name, value: (patch.parts as ProjectData)[name] }));
  const effect = learningEffect(patch, inverse);
  await Promise.all([
    writeSentences(projectId, batches, changes, progress),
    db.texts.bulkPut(texts),
    db.texts.bulkDelete(patch.removeTexts.map(keyOf)),
    db.parts.bulkPut(partRows),
    db.projects.put({
      ...project,
      clock,
      learningClock: effect === 'none' ? project.learningClock : clock,
      rebuildClock: effect === 'rebuild' ? clock : project.rebuildClock,
      work: project.work + Math.max(1, inverse.sentences.length),
    }),
  ]);
  return { inverse, from: project.clock, to: clock };
}
