import type { Press } from '../../workspace/approval';
import type { Command } from '../../workspace/workspace';

type Navigate = (path: string) => void;

interface Described {
  /** As the command palette and the list of keys say it. */
  label: string;
  group: 'Tagging' | 'Moving' | 'Word' | 'Sentence' | 'Check words' | 'Everywhere';
  /** As `keyNameOf` spells them. A grid action's arrows are the table's; the interlinear layout turns them. */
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

/** What can be done with the word that Check words asks about. */
export interface AnswerControls {
  give(scope: 'one' | 'ticked'): void;
  moveChoice(step: 1 | -1): void;
  moveRow(step: 1 | -1): void;
  tick(): void;
  openSentence(): void;
  skip(): void;
}

/** Offered only while a word is asked about. */
export interface CheckAction extends Described {
  answer: (controls: AnswerControls) => void;
}

interface ProjectAction extends Described {
  run: (navigate: Navigate) => unknown;
}

export type Action = GridAction | CheckAction | ProjectAction;
