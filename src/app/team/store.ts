import { create } from 'zustand';
import { useOpenWorkspace } from '../project/store';

interface TeamState {
  /** The colleague's file that is being compared, and the project that it was opened for. */
  projectId?: string;
  file?: File;
  onMerged?: () => void;
  /** For each of their tags that we lack, ours that it stands for. */
  tagChoices: ReadonlyMap<string, string>;
  /** Whether theirs is taken, for each difference that has been settled. They outlast the page that shows them. */
  answers: ReadonlyMap<string, boolean>;
}

const NO_FILE: TeamState = { tagChoices: new Map(), answers: new Map() };

export const useTeamFile = create<TeamState>(() => NO_FILE);

// A file may be opened for a project before the project is, so only closing that project forgets it.
useOpenWorkspace.subscribe((_, { open: closed }) => {
  if (closed && closed.state.id === useTeamFile.getState().projectId) closeTeamFile();
});

export function openTeamFile(projectId: string, file: File, onMerged?: () => void): void {
  useTeamFile.setState({ ...NO_FILE, projectId, file, onMerged }, true);
}

export function closeTeamFile(): void {
  useTeamFile.setState(NO_FILE, true);
}
