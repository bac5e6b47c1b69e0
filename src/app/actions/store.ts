import { createPageStore } from '../project/store';

/** Which of the two lists of actions is open. */
export const useActionList = createPageStore<{ open?: 'palette' | 'keys' }>(() => ({}));
