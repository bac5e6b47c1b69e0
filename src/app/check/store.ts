import { useEffect } from 'react';
import { useStore } from 'zustand';
import type { AuditDraw } from '../../project/audit';
import { Checking, type CheckingState } from '../../workspace/checking';
import type { Workspace } from '../../workspace/workspace';
import { workspace } from '../project/store';

/** Kept here, and not in the workspace, so that its code loads only with this page. */
const made = new WeakMap<Workspace, Checking>();

export function checking(): Checking {
  const open = workspace();
  const own = made.get(open) ?? new Checking(open);
  made.set(open, own);
  return own;
}

export function useChecking<Value>(select: (state: CheckingState) => Value): Value {
  return useStore(checking().store, select);
}

/** Has questions asked for as long as the component is shown. */
export function useQuestions(audit?: AuditDraw): void {
  const seed = audit?.seed;
  // A draw is read anew from the database after every write, but its seed says when it is another.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => checking().show(audit), [seed]);
}
