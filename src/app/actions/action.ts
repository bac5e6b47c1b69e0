import type { Press } from '../../workspace/approval';
import type { Command } from '../../workspace/workspace';

type Navigate = (path: string) => void;

interface Described {
  /** As the command palette and the list of keys say it. */
  label: string;
  group: 'Tagging' | 'Moving' | 'Word' | 'Sentence' | 'Everywhere';
  /** As `keyNameOf` spells them. Arrows are the table's; the interlinear layout turns them. */
  keys?: string[];
  /** Puts it in its group's menu, under this name. */
  menuLabel?: string;
}

/** Acts on the word under the cursor, so it is offered on the Annotate page only. */
export interface GridAction extends Described {
  command: (press: Press) => Command;
  /** The page to go to afterwards. */
  thenOpen?: string;
}

interface ProjectAction extends Described {
  run: (navigate: Navigate) => unknown;
}

export type Action = GridAction | ProjectAction;
