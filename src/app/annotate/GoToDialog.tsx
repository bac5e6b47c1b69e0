import type { ReactNode } from 'react';
import { InputError } from '../../corpus/problem';
import { workspace } from '../project/store';
import { counted } from '../ui/format';
import { PromptDialog } from '../ui/PromptDialog';
import { closeDialog } from './store';

async function goTo(text: string): Promise<void> {
  const open = workspace();
  const { id: projectId, textId } = open.state;
  const ids = open.list.numbered();
  const isNumber = /^\d+(,\d{3})*$/.test(text);
  const numbered = isNumber ? (ids[Number(text.replaceAll(',', '')) - 1] as string | undefined) : undefined;
  const id = numbered ?? (await open.runJob('read.sentenceByReference', { projectId, textId, text }));
  if (id === undefined) {
    const problem = isNumber ? `There is no sentence ${text}` : `No sentence has the reference “${text}”`;
    throw new InputError(`${problem} among these ${counted(ids.length, 'sentence')}.`);
  }
  await open.enqueue(() => open.navigation.reveal(id, 0));
}

export function GoToDialog(): ReactNode {
  return (
    <PromptDialog
      title="Go to a sentence"
      label="Its number or reference"
      button="Go"
      onSubmit={goTo}
      onClose={closeDialog}
    />
  );
}
