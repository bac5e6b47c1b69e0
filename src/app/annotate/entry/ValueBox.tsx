import { useEffect, useLayoutEffect, useRef, type ChangeEvent, type ClipboardEvent, type ReactNode } from 'react';
import type { Layer } from '../../../corpus/layers';
import type { TaggerCall } from '../../../workspace/services';
import type { FeatureUse } from '../../../tagging/layers/types';
import type { ShownValue, ShownWord } from '../../../workspace/shown';
import { useProject } from '../../project/store';
import { useTaggerAnswer } from '../../project/use-tagger';
import { useMarkTyping } from '../../ui/typing';
import { onSingleClick } from '../commands';
import { openDialog, setDraft, useAnnotate } from '../store';
import { handleKey, openList, type Box } from './handle-key';
import { LAYER_INPUTS } from './layer-inputs';
import { LIST_ID, OptionList, optionId } from './OptionList';

const HAS_NO_KEYBOARD = matchMedia('(pointer: coarse)').matches;
/** A dead key's accent arrives within this time, although its key was taken. */
const DEAD_KEY_MS = 100;

const askInventory: TaggerCall<FeatureUse[]> = (tagger) => tagger.featureInventory();

function type({ target, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
  const { deadKeyTime, isPrefilled } = useAnnotate.getState();
  if (performance.now() - deadKeyTime >= DEAD_KEY_MS) {
    setDraft(isPrefilled ? target.value : target.value || undefined, isPrefilled);
  } else if ((nativeEvent as InputEvent).isComposing) {
    // Only losing the focus ends a composition.
    target.blur();
    target.focus({ preventScroll: true });
  }
}

/** A text box would join the lines of a list. */
function pasteTagList(event: ClipboardEvent): void {
  const text = event.clipboardData.getData('text').trim();
  if (!text.includes('\n')) return;
  event.preventDefault();
  openDialog({ kind: 'new-tag', tag: text });
}

interface ValueBoxProps {
  word: ShownWord;
  layer: Layer;
  shown: ShownValue;
}

/** The cursor: a real text box over the value, so that every keyboard layout and input method can type in it. */
export function ValueBox({ word, layer, shown }: ValueBoxProps): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const draft = useAnnotate((state) => state.draft);
  const isPrefilled = useAnnotate((state) => state.isPrefilled);
  const highlighted = useAnnotate((state) => state.highlighted);
  const focusRequest = useAnnotate((state) => state.focusRequest);
  const inventory = useTaggerAnswer(layer === 'features' ? askInventory : undefined) ?? [];
  const input = useRef<HTMLInputElement>(null);
  useMarkTyping(Boolean(draft));

  function takeFocus(): void {
    const isWanted = focusRequest?.field === 'cursor';
    if (isWanted || document.activeElement === document.body) input.current?.focus({ preventScroll: true });
    if (isWanted && document.activeElement === input.current) useAnnotate.setState({ focusRequest: undefined });
  }
  // At once, so that no key is lost; and again when a closing dialog has let go of the page.
  useLayoutEffect(takeFocus, [focusRequest]);
  useEffect(takeFocus, [focusRequest]);
  useLayoutEffect(() => void (isPrefilled && input.current?.select()), [isPrefilled]);

  const { title, options } = LAYER_INPUTS[layer];
  const context = { shown, tag: word.values.tag.value, tagset, inventory };
  const box: Box = { ...context, layer, options: draft === undefined ? [] : options(draft, context) };
  const isOpen = box.options.length > 0;
  return (
    <>
      <input
        ref={input}
        role="combobox"
        aria-label={`${title} of “${word.token.form}”: ${shown.value || 'none'}`}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? LIST_ID : undefined}
        aria-activedescendant={isOpen ? optionId(highlighted) : undefined}
        className={draft || isPrefilled ? `typing ${layer}-input` : undefined}
        data-takes-shortcuts={draft === undefined || undefined}
        dir="auto"
        inputMode={HAS_NO_KEYBOARD && draft === undefined ? 'none' : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={draft ?? ''}
        onChange={type}
        onPaste={layer === 'tag' ? pasteTagList : undefined}
        onKeyDown={(event) => handleKey(event, box) && event.preventDefault()}
        onClick={onSingleClick(() => draft === undefined && openList(box))}
        onBlur={({ relatedTarget }) => relatedTarget && setDraft(undefined)}
      />
      {isOpen && <OptionList box={box} highlighted={highlighted} />}
    </>
  );
}
