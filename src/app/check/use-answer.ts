import { useRef, useState, type KeyboardEvent } from 'react';
import { useLocation } from 'wouter';
import type { WordQuestion, WordUse } from '../../project/word-checker';
import { matchingTags } from '../annotate/entry/options';
import { addTag } from '../project/edit-project';
import { useProject } from '../project/store';
import { digitOf } from '../ui/keyboard';
import { checking } from './store';

const MOST_MATCHES = 8;
/** A key that follows an answer sooner than this was not aimed at the new word. */
const DOUBLED_MS = 150;

interface TagOption {
  tag: string;
  probability?: number;
  description?: string;
  isNewTag?: boolean;
}

/** What has been typed, chosen and ticked for one word. */
interface Draft {
  word: string;
  typed: string;
  chosen: number;
  /** The use that the arrows are on; -1 for the word that is asked about. */
  row: number;
  ticks: ReadonlyMap<string, boolean>;
}

export interface Answer extends Omit<Draft, 'word' | 'ticks'> {
  options: TagOption[];
  ticked: WordUse[];
  change: (fields: Partial<Draft>) => void;
  toggle: (use: WordUse) => void;
  give: (option: TagOption | undefined, scope: 'one' | 'ticked', time: number) => void;
  onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => void;
}

export const keyOf = ({ id, at }: WordUse): string => `${id}/${at}`;

export function useAnswer({ word, choices, uses }: WordQuestion, onSkip?: () => void): Answer {
  const tagset = useProject((state) => state.parts.tagset);
  const [, navigate] = useLocation();
  const lastAnswerAt = useRef(-Infinity);
  const fresh: Draft = { word: keyOf(word), typed: '', chosen: 0, row: -1, ticks: new Map() };
  const [kept, setDraft] = useState(fresh);
  const draft = kept.word === fresh.word ? kept : fresh;
  const { chosen, row, ticks } = draft;
  const typed = draft.typed.trim();
  const change = (fields: Partial<Draft>): void => setDraft({ ...draft, ...fields });

  const matches = matchingTags(
    tagset,
    typed,
    choices.map(({ tag }) => tag),
  );
  const options: TagOption[] =
    typed === ''
      ? choices
      : [
          ...matches.slice(0, MOST_MATCHES).map(({ name, description }) => ({ tag: name, description })),
          ...(matches.some(({ name }) => name.toLowerCase() === typed.toLowerCase())
            ? []
            : [{ tag: typed, isNewTag: true }]),
        ];
  const tickedFor = (tag?: string): WordUse[] =>
    uses.filter((use) => ticks.get(keyOf(use)) ?? (!use.differs || use.tag === tag));
  const ticked = tickedFor(options[chosen]?.tag);
  const toggle = (use: WordUse): void => change({ ticks: new Map(ticks).set(keyOf(use), !ticked.includes(use)) });

  function give(option: TagOption | undefined, scope: 'one' | 'ticked', time: number): void {
    if (!option || checking().store.getState().isWaiting) return;
    if (typed === '' && time - lastAnswerAt.current < DOUBLED_MS) return;
    lastAnswerAt.current = time;
    if (!tagset.tags.some(({ name }) => name === option.tag)) addTag(option.tag);
    void checking().answer(option.tag, scope === 'ticked' ? tickedFor(option.tag) : []);
    setDraft(fresh);
  }

  function actionFor(event: KeyboardEvent<HTMLInputElement>): (() => void) | undefined {
    const { key, shiftKey, repeat, timeStamp } = event;
    const once = (action: () => void) => (): void => (repeat ? undefined : action());
    const step = (at: number, by: number, least: number, count: number): number =>
      Math.max(least, Math.min(count - 1, at + by));
    if (key === 'Enter' && (event.ctrlKey || event.metaKey))
      return () => navigate(`/annotate/${keyOf(uses[row] ?? word)}`);
    if (key === 'Enter') return once(() => give(options[chosen], shiftKey ? 'ticked' : 'one', timeStamp));
    if (key === 'ArrowRight' || key === 'ArrowLeft')
      return () => change({ chosen: step(chosen, key === 'ArrowRight' ? 1 : -1, 0, options.length) });
    if (key === 'ArrowDown' || key === 'ArrowUp')
      return () => change({ row: step(row, key === 'ArrowDown' ? 1 : -1, -1, uses.length) });
    if (key === 'Escape') return () => change({ typed: '', chosen: 0 });
    if (key === 'PageDown') return onSkip;
    if (draft.typed !== '') return undefined;
    if (key === ' ' && uses[row]) return () => toggle(uses[row]);
    const choice = options[(digitOf(event) ?? 0) - 1];
    return choice && once(() => give(choice, 'one', timeStamp));
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const action = event.nativeEvent.isComposing ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  }
  return { typed: draft.typed, chosen, row, options, ticked, change, toggle, give, onKeyDown };
}
