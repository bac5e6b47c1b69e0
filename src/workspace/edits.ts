import { formsOf } from '../corpus/sentence';
import { DEFAULT_PARTS, type PartName, type ProjectData } from '../project/parts';
import type { Patch } from '../project/patch';
import { NO_TEST, type StoredSentence } from '../project/stored-sentence';
import type { Text } from '../project/text';
import { writeBackWarning } from '../project/write-back-warning';
import type { Applied } from '../storage/patch';
import type { SentenceRow } from '../storage/rows';
import type { LearningLoop } from './learning-loop';
import { goalChangeOf } from './goal-change';
import type { ProjectLoader } from './project-loader';
import { patchOf, type Replacement } from './replacement';
import type { SentenceCache } from './sentence-cache';
import type { Services } from './services';
import { LIGHT_PARTS, type LightParts, type WorkspaceStore } from './state';
import type { Write } from './write-queue';

function isLight(name: PartName): name is keyof LightParts {
  return (LIGHT_PARTS as readonly PartName[]).includes(name);
}

/** A sentence that was joined to its neighbour cannot make way for ours without taking the neighbour's words along. */
export function canReplace({ before }: Replacement, stored: StoredSentence[]): boolean {
  const lettersOf = (sentences: StoredSentence[]): string => sentences.flatMap(formsOf).join('');
  const areAllThere = before.every(({ id }) => stored.some((sentence) => sentence.id === id));
  return areAllThere || lettersOf(stored) === lettersOf(before);
}

/** The linguist's changes. Each is on screen and in the tagger at once, and then on disk as one step to undo. */
export class Edits {
  /** For each write that has taught the tagger, how to tell it the write's clock. */
  private readonly taught = new Map<Write, (clock: number) => void>();

  constructor(
    private readonly store: WorkspaceStore,
    private readonly services: Services,
    private readonly sentences: SentenceCache,
    private readonly learning: LearningLoop,
    private readonly loader: ProjectLoader,
  ) {}

  /** Changes any sentences, or splits or joins neighbouring ones. `before` are the very objects that the cache, or a job, gave. */
  replaceSentences(label: string, before: StoredSentence[], edited: StoredSentence[]): void {
    const { storage, writes } = this.services;
    const wasLearned = before.some(({ approved, firstApproval }) => approved || firstApproval);
    const after = edited.map((sentence) =>
      wasLearned && !sentence.firstApproval ? { ...sentence, firstApproval: NO_TEST } : sentence,
    );
    const replacement = { projectId: storage.id, before, after };
    const lastEdit = after[0] && { id: after[0].id, time: Date.now() };
    const withRevision = (sentence: StoredSentence & Partial<SentenceRow>): { id: string; revision: number } => ({
      id: sentence.id,
      revision: writes.revisions.get(sentence) ?? sentence.revision ?? -1,
    });
    const write: Write = {
      projectId: storage.id,
      replacement,
      editedAt: lastEdit?.time,
      preview: () => patchOf(replacement),
      store: () => storage.commitIfUnchanged(label, patchOf(replacement), before.map(withRevision), lastEdit),
    };
    const settle = this.teach(before, after);
    if (settle) this.taught.set(write, settle);
    writes.add(write);
    this.sentences.show(replacement);
    const text = this.store.getState().texts.find(({ id }) => id === before[0]?.textId);
    const warning = writeBackWarning(text, before, after);
    if (warning) this.services.showError(warning);
  }

  /** `edit` is applied to the stored value inside the write, so another tab's change is kept too. */
  changePart<Name extends PartName>(
    label: string,
    name: Name,
    edit: (value: ProjectData[Name]) => ProjectData[Name],
  ): void {
    const { storage, writes } = this.services;
    const build = async (): Promise<Patch> => ({ parts: { [name]: edit((await storage.readParts([name]))[name]) } });
    const write = { projectId: storage.id, store: () => storage.commit(label, build) };
    // A large part is not in memory, so a database that cannot be read leaves nothing of it to export.
    if (!isLight(name)) return writes.add({ ...write, preview: () => build().catch(() => ({})) });
    const editParts = (parts: LightParts): LightParts => ({
      ...parts,
      [name]: edit({ ...DEFAULT_PARTS, ...parts }[name]),
    });
    const shown = editParts(this.store.getState().parts);
    writes.add({ ...write, editParts, preview: () => ({ parts: { [name]: shown[name] } }) });
    this.loader.showParts(shown);
  }

  /** Renames, reorders or gives a role to texts. `edit` returns the whole list as it should be. */
  changeTexts(label: string, edit: <Row extends Text>(texts: Row[]) => Row[]): void {
    const { storage, writes } = this.services;
    const editTexts = <Row extends Text>(rows: Row[]): Row[] => edit(rows).map((text, order) => ({ ...text, order }));
    const texts = editTexts(this.store.getState().texts);
    writes.add({
      projectId: storage.id,
      editTexts,
      preview: () => ({ texts }),
      store: () => storage.commit(label, async () => ({ texts: editTexts(await storage.readTexts()) })),
    });
    this.store.setState({ texts });
  }

  /** Tells the tagger what a change means for the goal corpus. Call the result with the change's clock. */
  teach(before: StoredSentence[], after: StoredSentence[]): ((clock: number) => void) | undefined {
    const change = goalChangeOf(before, after, this.store.getState().texts);
    return change && this.learning.teach(change);
  }

  onFinished(write: Write, applied?: Applied): void {
    if (write.projectId !== this.services.storage.id) return;
    const settle = this.taught.get(write);
    this.taught.delete(write);
    settle?.(applied?.to ?? 0);
    if (!applied) {
      if (settle && write.replacement) this.teach(write.replacement.after, write.replacement.before)?.(0);
      this.loader.discardRefused();
    } else if (write.replacement) {
      this.loader.noteOwnWrite(applied);
    }
  }

  /** What the other tab left where the sentences stood. The parts of a split extend their whole's order key. */
  async readOtherVersion({ before }: Replacement): Promise<StoredSentence[]> {
    const textIds = new Set(before.map(({ textId }) => textId));
    const texts = await Promise.all([...textIds].map((id) => this.services.storage.readTextSentences(id)));
    return texts
      .flat()
      .filter((sentence) =>
        before.some(({ textId, order }) => sentence.textId === textId && sentence.order.startsWith(order)),
      );
  }

  async keepOwnVersion(conflict: Replacement): Promise<void> {
    await this.services.storage.commit('replace another tab’s edit', async () => {
      const stored = await this.readOtherVersion(conflict);
      return patchOf(canReplace(conflict, stored) ? { ...conflict, before: stored } : conflict);
    });
    await this.loader.refresh();
    this.services.writes.dismissConflict(conflict);
  }
}
