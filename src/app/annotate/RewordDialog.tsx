import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { formsOf, runningText, type Sentence } from '../../corpus/sentence';
import { reword, type Reworded } from '../../project/reword';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { TextArea } from '../ui/fields';
import { messageOf } from '../ui/format';
import { LossNotice } from '../ui/LossNotice';
import { Notice } from '../ui/Notice';
import { SplitSentences } from '../ui/SplitSentences';
import { useSettled } from '../ui/use-settled';

interface RewordProps {
  sentence: Sentence;
  /** Gets the change, to make on the sentence as it is by then. It may throw. */
  onSubmit: (change: (current: Sentence) => Sentence[]) => Promise<void>;
  onClose: () => void;
}

function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

export function RewordDialog({ sentence, onSubmit, onClose }: RewordProps): ReactNode {
  const projectId = useProject((state) => state.id);
  const settings = useProject((state) => state.parts.tokenizer);
  const knownForms = useJobResult('read.knownForms', { projectId }).result;
  const original = runningText(sentence.tokens);
  const [text, setText] = useState(original);
  const settled = useSettled(text, 100);
  const preview = useMemo((): Reworded | string => {
    try {
      return reword(sentence, settled, settings, knownForms);
    } catch (error) {
      return messageOf(error);
    }
  }, [sentence, settled, settings, knownForms]);
  async function run(): Promise<void> {
    if (text !== original) await onSubmit((current) => reword(current, text, settings, knownForms).sentences);
    onClose();
  }
  const forms = new Set(formsOf(sentence));
  const isRefused = typeof preview === 'string';
  return (
    <Dialog
      wide
      title="Edit the sentence as text"
      onClose={onClose}
      action={{ label: 'Save', run, disabled: isRefused && settled === text }}
    >
      <TextArea
        label="Sentence"
        hint="Enter saves. Shift+Enter starts a new line, and each line becomes a sentence."
        autoFocus
        value={text}
        onChange={setText}
        onKeyDown={submitOnEnter}
      />
      {isRefused ? (
        <Notice kind="error">{preview}</Notice>
      ) : (
        <>
          <SplitSentences label="Its words" sentences={preview.sentences} isMarked={(form) => !forms.has(form)} />
          <LossNotice losses={preview.losses} />
        </>
      )}
    </Dialog>
  );
}
