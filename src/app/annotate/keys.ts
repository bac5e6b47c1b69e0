import type { Tagset } from '../../corpus/tagset';
import { digitOf, latinLetter, shortcutLetter, type Keystroke } from '../ui/keyboard';
import {
  approveAndGoOn,
  chooseTag,
  flagSentence,
  flagToken,
  handBack,
  pickChoice,
  reopen,
  moveToDoubt,
} from '../../workspace/commands';
import { type Command } from '../../workspace/workspace';
import { workspace } from '../project/store';
import { openDialog, useAnnotate } from './store';

const PLAIN_KEYS = new Map<string, Command>([
  ['Enter', approveAndGoOn],
  ['ArrowDown', () => workspace().navigation.moveByToken(1)],
  ['ArrowUp', () => workspace().navigation.moveByToken(-1)],
  ['ArrowRight', (open) => moveToDoubt(open, 1)],
  ['ArrowLeft', (open) => moveToDoubt(open, -1)],
  ['PageDown', () => workspace().navigation.moveBySentence(1)],
  ['PageUp', () => workspace().navigation.moveBySentence(-1)],
  ['Home', () => workspace().navigation.moveWithinSentence(0)],
  ['End', () => workspace().navigation.moveWithinSentence(Infinity)],
  ['Delete', handBack],
  ['F2', () => openDialog({ kind: 'edit' })],
]);

const SHIFT_KEYS = new Map<string, Command>([
  ['Enter', () => workspace().navigation.moveBySentence(1)],
  ['ArrowDown', () => workspace().navigation.moveBySentence(1)],
  ['ArrowUp', () => workspace().navigation.moveBySentence(-1)],
  ['Backspace', handBack],
]);

const CONTROL_KEYS = new Map<string, Command>([
  ['b', flagToken],
  ['B', flagSentence],
  ['e', () => openDialog({ kind: 'token-note' })],
  ['o', reopen],
  ['u', () => openDialog({ kind: 'apply' })],
]);

const CHOICES = 5;

/** What a key does in an empty tag box. A key with no command types. */
export function commandFor(event: Keystroke, tagset: Tagset): Command | undefined {
  const shortcut = shortcutLetter(event);
  if (shortcut) return CONTROL_KEYS.get(event.shiftKey ? shortcut.toUpperCase() : shortcut);
  if (event.ctrlKey || event.metaKey) return undefined;
  const digit = digitOf(event);
  if (digit !== undefined && digit >= 1 && digit <= CHOICES) {
    // A tag such as 3SG must stay typeable; Alt picks the choice then.
    const startsTag = tagset.tags.some(({ name }) => name.startsWith(String(digit)));
    return event.altKey || !startsTag
      ? pickChoice(digit, () => useAnnotate.setState({ draft: String(digit), highlighted: 0 }))
      : undefined;
  }
  if (!event.altKey) return (event.shiftKey ? SHIFT_KEYS : PLAIN_KEYS).get(event.key);
  const tag = tagset.tags.find(({ key }) => key && (key === event.key.toLowerCase() || key === latinLetter(event)));
  return tag && chooseTag(tag.name);
}

/** The Latin letter to type in place of one that no tag contains, so that tags need no change of layout. */
export function substituteLetter(event: Keystroke, tagset: Tagset): string | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || !/^[^\p{Script=Latin}\p{ASCII}]$/u.test(event.key))
    return undefined;
  const letter = event.key.toLowerCase();
  const isUsed = tagset.tags.some(({ name, description = '' }) => (name + description).toLowerCase().includes(letter));
  const areLatin = tagset.tags.some(({ name }) => /[a-z]/i.test(name));
  return areLatin && !isUsed ? latinLetter(event) : undefined;
}
