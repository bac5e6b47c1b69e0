import { create } from 'zustand';

/** The colleague's file that is being compared, and the project that it was opened for. */
export const useTeamFile = create<{ projectId?: string; file?: File }>(() => ({}));
