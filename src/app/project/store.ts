import { useLiveQuery } from 'dexie-react-hooks';
import { create, createStore, useStore, type StoreApi, type UseBoundStore } from 'zustand';
import type { PartName, ProjectData } from '../../project/parts';
import { readParts } from '../../storage/read';
import { initialState, type WorkspaceState } from '../../workspace/state';
import type { Workspace } from '../../workspace/workspace';

/** The project that this tab has open. */
export const useOpenWorkspace = create<{ open?: Workspace }>(() => ({}));

const NO_PROJECT = createStore(() => initialState(''));

/** For handlers and effects of the pages of an open project. To draw its state, use `useProject`. */
export function workspace(): Workspace {
  const { open } = useOpenWorkspace.getState();
  if (!open) throw new Error('No project is open.');
  return open;
}

export function useProject<Value>(select: (state: WorkspaceState) => Value): Value {
  return useStore(useOpenWorkspace(({ open }) => open?.store) ?? NO_PROJECT, select);
}

/** A large part, read only while a page shows it. */
export function usePart<Name extends PartName>(name: Name): ProjectData[Name] | undefined {
  const id = useProject((state) => state.id);
  return useLiveQuery(async () => (await readParts(id, [name]))[name], [id, name]);
}

/** A page's own state, which outlives a visit to another page but not the open project. */
export function createPageStore<State>(initial: () => State): UseBoundStore<StoreApi<State>> {
  const store = create<State>(initial);
  useOpenWorkspace.subscribe(() => store.setState(initial(), true));
  return store;
}
