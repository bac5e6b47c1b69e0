import { useEffect, useState, type ReactNode } from 'react';
import { focusTable } from '../annotate/store';
import { workspace } from '../project/store';
import { Dialog } from '../ui/Dialog';
import { asksForHelp, shortcutLetter } from '../ui/keyboard';

const KEYS: [title: string, rows: [keys: string, does: string][]][] = [
  [
    'Tagging',
    [
      ['Enter', 'Approve the sentence and go on'],
      ['2 3 4 5', 'Take that choice (1 keeps the tag shown)'],
      ['a…z', 'Type a tag, then Enter; Escape gives up'],
      ['Space', 'List all the tags'],
      ['Alt+letter', 'The tag with that key (see Settings, Tags)'],
      ['Delete', 'Let the tagger choose again'],
      ['Ctrl+U', 'Apply the tag to the word’s other uses'],
      ['Ctrl+O', 'Reopen an approved sentence'],
      ['Ctrl+Z Ctrl+Y', 'Undo, redo'],
    ],
  ],
  [
    'Moving and marking',
    [
      ['↓ ↑', 'Next word, previous word'],
      ['→ ←', 'Next doubtful word, previous one'],
      ['PageDown Shift+↓', 'Skip the sentence'],
      ['PageUp Shift+↑', 'Previous sentence'],
      ['Home End', 'First word, last word'],
      ['F2', 'Edit the word'],
      ['Ctrl+B', 'Flag the word (with Shift, the sentence)'],
      ['Ctrl+E', 'Note on the word'],
      ['Tab', 'Leave the table'],
    ],
  ],
];

/** Whether a key pressed here belongs to the text being typed, or to a dialog. */
function isTyping(target: EventTarget | null): boolean {
  if (!(target instanceof Element) || target.matches('[data-takes-shortcuts]')) return false;
  return target.closest('input:not([type=checkbox]), textarea, [role=dialog]') !== null;
}

/** The list of keys, and the keys that work on every page. */
export function KeysButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.isComposing || event.defaultPrevented || isTyping(event.target)) return;
      const letter = shortcutLetter(event);
      if (letter === 'z' || letter === 'y') void workspace().undoOrRedo(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
      else if (asksForHelp(event)) setOpen(true);
      else return;
      event.preventDefault();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  function close(): void {
    setOpen(false);
    focusTable();
  }
  return (
    <>
      <button className="quiet" onClick={() => setOpen(true)}>
        <kbd>?</kbd> keys
      </button>
      {isOpen && (
        <Dialog title="Keys" onClose={close} wide>
          <div className="columns">
            {KEYS.map(([title, rows]) => (
              <section key={title}>
                <h3>{title}</h3>
                <table>
                  <tbody>
                    {rows.map(([keys, does]) => (
                      <tr key={keys}>
                        <th scope="row">
                          {keys.split(' ').map((key) => (
                            <span key={key}>
                              <kbd>{key}</kbd>{' '}
                            </span>
                          ))}
                        </th>
                        <td>{does}</td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              </section>
            ))}
          </div>
          <small>On a Mac, ⌘ does the work of Ctrl. The keys are the same on every keyboard layout.</small>
        </Dialog>
      )}
    </>
  );
}
