import { useLiveQuery } from 'dexie-react-hooks';
import { create } from 'zustand';
import { DEFAULT_PARTS, type PartName, type ProjectData } from '../../project/parts';
import { readParts } from '../../storage/read';
import type { ProjectRow, TextRow } from '../../storage/rows';
import type { LearningLoop, LearningState } from '../../worker/learning-loop';

/** The parts that are small enough to keep on the main thread all the time. */
export const LIGHT_PARTS = [
  'name',
  'tagset',
  'settings',
  'tokenizer',
  'blind',
  'ownRules',
  'rejectedRules',
  'reviewedRules',
  'tagMap',
  'verbGroups',
] as const;

export type LightParts = Pick<ProjectData, (typeof LIGHT_PARTS)[number]>;

interface ProjectState {
  phase: 'opening' | 'open' | 'missing';
  id: string;
  row?: ProjectRow;
  /** With the edits that are still on their way to the disk. */
  parts: LightParts;
  texts: TextRow[];
  undoLabel?: string;
  redoLabel?: string;
  loop?: LearningLoop;
  learning: LearningState;
  /** Counts this tab's own changes to what the tagger knows. */
  lessons: number;
}

export const CLOSED: ProjectState = {
  phase: 'opening',
  id: '',
  parts: DEFAULT_PARTS,
  texts: [],
  learning: { upToDate: false, generation: 0 },
  lessons: 0,
};

/** The project that this tab has open. */
export const useProject = create<ProjectState>(() => CLOSED);

export const askTagger: LearningLoop['ask'] = (use) => {
  const { loop } = useProject.getState();
  return loop ? loop.ask(use) : Promise.reject(new Error('No project is open.'));
};

/** A large part, read only while a page shows it. */
export function usePart<Name extends PartName>(name: Name): ProjectData[Name] | undefined {
  const id = useProject((state) => state.id);
  return useLiveQuery(async () => (await readParts(id, [name]))[name], [id, name]);
}
