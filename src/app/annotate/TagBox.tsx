import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Tag } from '../ui/Tag';
import { completions } from './completion';
import { commandFor, substituteLetter } from './keys';
import { chooseTag } from '../../workspace/commands';
import { type Shown } from '../../workspace/shown';
import { useProject } from '../project/store';
import { perform } from './commands';
import { openDialog, useAnnotate } from './store';

// Safari ends a composition before the keydown that ends it, and marks that key with this code alone.
const COMPOSING_KEY_CODE = 229;
const HAS_NO_KEYBOARD = matchMedia('(pointer: coarse)').matches;

/** The list opens upwards when it lacks this much room below. */
const LIST_PX = 216;

let servedFocusRequests = -1;

function setDraft(draft: string | undefined): void {
  useAnnotate.setState({ draft, highlighted: 0 });
}

/** The cursor: a real text box, so that every layout and input method can type in it. */
export function TagBox({ form, shown }: { form: string; shown: Shown }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const draft = useAnnotate((state) => state.draft);
  const highlighted = useAnnotate((state) => state.highlighted);
  const focusRequests = useAnnotate((state) => state.focusRequests);
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLUListElement>(null);

  function takeFocus(): void {
    // The focus falls to the body when the box of the token before is removed.
    if (servedFocusRequests === focusRequests && document.activeElement !== document.body) return;
    input.current?.focus({ preventScroll: true });
    if (document.activeElement === input.current) servedFocusRequests = focusRequests;
  }
  // At once, so that no key is lost; and again when a closing dialog has let go of the page.
  useLayoutEffect(takeFocus, [focusRequests]);
  useEffect(takeFocus, [focusRequests]);

  useLayoutEffect(() => {
    const [box, table] = [input.current, input.current?.closest('[role=grid]')].map((element) =>
      element?.getBoundingClientRect(),
    );
    if (list.current && box && table)
      list.current.classList.toggle('above', table.bottom - box.bottom < LIST_PX && box.top - table.top > LIST_PX);
    list.current?.children[highlighted]?.scrollIntoView({ block: 'nearest' });
  }, [highlighted, draft]);

  const likely = [shown.tag ?? '', ...shown.alternatives.map(({ tag }) => tag)];
  const matches = draft === undefined ? [] : completions(tagset, draft, likely);
  const typed = draft?.trim() ?? '';
  const offersNew = typed !== '' && !matches.some(({ name }) => name === typed);
  const optionCount = matches.length + (offersNew ? 1 : 0);

  function choose(option: number): void {
    setDraft(undefined);
    if (matches[option]) perform(chooseTag(matches[option].name));
    else if (offersNew) perform(() => openDialog({ kind: 'new-tag', tag: typed }));
  }

  /** Whether the key was used. */
  function handleListKey(key: string): boolean {
    const step = key === 'ArrowDown' ? 1 : -1;
    if (key === 'Enter') choose(highlighted);
    else if (key === 'Escape') setDraft(undefined);
    else if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
    else useAnnotate.setState({ highlighted: (highlighted + step + optionCount) % Math.max(1, optionCount) });
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    const command = draft === undefined ? commandFor(event, tagset) : undefined;
    const letter = substituteLetter(event, tagset);
    // A held Enter would approve sentences that nobody has read.
    if (command) void (event.repeat && event.key === 'Enter' ? undefined : perform(command));
    else if (letter) setDraft((draft ?? '') + letter);
    else if (draft === undefined && event.key === ' ') setDraft('');
    else if (draft === undefined || !handleListKey(event.key)) return;
    event.preventDefault();
  }

  const isOpen = optionCount > 0;
  return (
    <div className="tag-box">
      {!draft && <Tag name={shown.tag} />}
      <input
        ref={input}
        role="combobox"
        aria-label={`Tag of “${form}”: ${shown.tag ?? 'none'}`}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? 'tag-options' : undefined}
        aria-activedescendant={isOpen ? `tag-option-${highlighted}` : undefined}
        data-takes-shortcuts={draft === undefined || undefined}
        inputMode={HAS_NO_KEYBOARD ? 'none' : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={draft ?? ''}
        onChange={({ target }) => setDraft(target.value || undefined)}
        onKeyDown={onKeyDown}
        onClick={() => setDraft(draft ?? '')}
        onBlur={({ relatedTarget }) => relatedTarget && setDraft(undefined)}
      />
      {isOpen && (
        <ul
          id="tag-options"
          role="listbox"
          aria-label="Tags"
          className="popover"
          ref={list}
          onMouseDown={(event) => event.preventDefault()}
        >
          {Array.from({ length: optionCount }, (_, option) => (
            <li
              key={option}
              id={`tag-option-${option}`}
              role="option"
              className="option"
              aria-selected={option === highlighted}
              onClick={(event) => {
                event.stopPropagation();
                choose(option);
              }}
            >
              {matches[option] ? (
                <>
                  <Tag name={matches[option].name} /> <span className="muted">{matches[option].description}</span>
                </>
              ) : (
                <>
                  Add <Tag name={typed} /> as a new tag…
                </>
              )}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
