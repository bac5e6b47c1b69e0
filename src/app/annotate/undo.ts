import type { Stack } from '../../storage/history';
import { takeStep } from '../project/edit-project';
import { inTurn } from './commands';
import { reveal } from './movement';
import { useAnnotate } from './store';

/** Undoes or redoes a step in turn with the table's keys, and puts the cursor where it happened. */
export function undoOrRedo(stack: Stack): void {
  inTurn(async () => {
    const step = await takeStep(stack);
    const [before, after] = [step?.before[0], step?.after[0]];
    if (!after || step?.changedParts || !useAnnotate.getState().cursor) return;
    const changed = after.tokens.findIndex((token, at) => JSON.stringify(token) !== JSON.stringify(before?.tokens[at]));
    await reveal(after.id, changed);
  });
}
