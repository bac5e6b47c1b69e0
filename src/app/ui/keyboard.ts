export type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'altKey' | 'ctrlKey' | 'metaKey'>;

/** The Latin letter of a key, in lower case: the one that it types, or on another layout the one in its place. */
export function latinLetter({ key, code }: Keystroke): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  return /^Key([A-Z])$/.exec(code)?.[1].toLowerCase();
}

/** The letter pressed with Ctrl or ⌘. AltGr, which Windows reports as Ctrl+Alt, types letters and is no shortcut. */
function shortcutLetter(event: Keystroke): string | undefined {
  return (event.ctrlKey || event.metaKey) && !event.altKey ? latinLetter(event) : undefined;
}

/** The digit that a key types, or on another layout the one in its place, unless the key types a letter such as č. */
export function digitOf(event: Keystroke): number | undefined {
  if (event.ctrlKey || event.metaKey) return undefined;
  if (/^\d$/.test(event.key)) return Number(event.key);
  const types = event.shiftKey || (!event.altKey && /^[\p{L}\p{M}]/u.test(event.key));
  const digit = types ? undefined : /^Digit(\d)$/.exec(event.code)?.[1];
  return digit === undefined ? undefined : Number(digit);
}

/** A key with its modifiers, as the list of actions spells it: `Ctrl+Shift+B`, `Shift+ArrowUp`, `?`. */
export function keyNameOf(event: Keystroke): string {
  const [letter, shift] = [shortcutLetter(event), event.shiftKey ? 'Shift+' : ''];
  if (letter) return `Ctrl+${shift}${letter.toUpperCase()}`;
  if (['?', '؟', '？'].includes(event.key)) return '?';
  return event.ctrlKey || event.metaKey || event.altKey ? '' : shift + event.key;
}

/** A finger that bounces is quicker than this, and an eye that reads is slower. A choice of design, not tuned. */
export const DOUBLED_MS = 150;
