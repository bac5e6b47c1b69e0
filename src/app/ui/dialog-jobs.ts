import { createContext } from 'react';

/** How to cancel each job whose progress the surrounding dialog shows. Dismissing the dialog cancels them all. */
export const DialogJobs = createContext<Set<() => void> | undefined>(undefined);
