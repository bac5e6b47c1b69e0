import { withTags } from '../../corpus/tagset';
import { commit, type HistoryStep } from '../../storage/commit';
import type { Stack } from '../../storage/history';
import { DEFAULT_PARTS, type PartName, type ProjectData } from '../../project/parts';
import type { Patch } from '../../project/patch';
import type { Text } from '../../project/text';
import { readParts, readTexts } from '../../storage/read';
import { toast, toastError } from '../ui/Toast';
import { teach } from './edit-sentences';
import { noteOwnWrite, refreshProject, showEditedParts, unsavedParts } from './open-project';
import { enqueueWrite, reportStorageFailure } from './saving';
import { LIGHT_PARTS, useProject, type LightParts } from './store';
import { runInOrder } from './use-job';

function isLight(name: PartName): name is keyof LightParts {
  return (LIGHT_PARTS as readonly PartName[]).includes(name);
}

/** Changes one part. `edit` is applied to the stored value inside the write, so another tab's change is kept too. */
export function editPart<Name extends PartName>(
  label: string,
  name: Name,
  edit: (value: ProjectData[Name]) => ProjectData[Name],
): void {
  const { id: projectId, parts } = useProject.getState();
  const show = (light: LightParts): LightParts => ({ ...light, [name]: edit({ ...DEFAULT_PARTS, ...light }[name]) });
  const shown = isLight(name) ? show(parts) : undefined;
  if (shown) {
    unsavedParts.add(show);
    showEditedParts(shown);
  }
  const build = async (): Promise<Patch> => ({ parts: { [name]: edit((await readParts(projectId, [name]))[name]) } });
  enqueueWrite({
    projectId,
    async store() {
      noteOwnWrite(projectId, await commit(projectId, label, build));
      unsavedParts.delete(show);
    },
    preview: () => (shown && isLight(name) ? { parts: { [name]: shown[name] } } : build().catch(() => ({}))),
    withdraw() {
      unsavedParts.delete(show);
      refreshProject().catch(reportStorageFailure);
    },
  });
}

/** Renames, reorders or gives a role to texts. `edit` returns the whole list as it should be. */
export function editTexts(label: string, edit: <Row extends Text>(texts: Row[]) => Row[]): void {
  const { id: projectId, texts } = useProject.getState();
  const renumbered = <Row extends Text>(rows: Row[]): Row[] => edit(rows).map((text, order) => ({ ...text, order }));
  useProject.setState({ texts: renumbered(texts) });
  enqueueWrite({
    projectId,
    store: async () =>
      void (await commit(projectId, label, async () => ({ texts: renumbered(await readTexts(projectId)) }))),
    preview: () => ({ texts: renumbered(texts) }),
    withdraw: () => void refreshProject().catch(reportStorageFailure),
  });
}

export function addTag(name: string): void {
  editPart(`add the tag ${name}`, 'tagset', (tagset) => withTags(tagset, [name]));
}

/** Undoes or redoes a step, and says which. */
export async function takeStep(stack: Stack): Promise<HistoryStep | undefined> {
  try {
    const step = await runInOrder('write.undoOrRedo', { projectId: useProject.getState().id, stack });
    if (!step) return void toast(`Nothing to ${stack}.`);
    teach(step.before, step.after)(step.clock);
    if (step.changedParts) useProject.setState(({ lessons }) => ({ lessons: lessons + 1 }));
    toast(`${stack === 'undo' ? 'Undone' : 'Redone'}: ${step.label}.`);
    return step;
  } catch (error) {
    return void toastError(error);
  }
}
