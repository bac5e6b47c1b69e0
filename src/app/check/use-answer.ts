import { useRef, useState, useEffect, type KeyboardEvent } from 'react';
import { useLocation } from 'wouter';
import type { WordQuestion, WordUse } from '../../project/word-checker';
import type { AnswerControls } from '../actions/action';
import { CHECK_ACTIONS, shownQuestion } from '../actions/check-actions';
import { matchingTags } from '../annotate/entry/options';
import { addTag } from '../project/edit-project';
import { useProject } from '../project/store';
import { wordPath } from '../ui/InContext';
import { digitOf, DOUBLED_MS, keyNameOf } from '../ui/keyboard';
import { checking } from './store';

const MOST_MATCHES = 8;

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

const keyOf = ({ id, at }: WordUse): string => `${id}/${at}`;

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

  const within = (at: number, least: number, count: number): number => Math.max(least, Math.min(count - 1, at));
  const controlsAt = (time?: number): AnswerControls => ({
    give: (scope) => give(options[chosen], scope, time ?? performance.now()),
    moveChoice: (step) => change({ chosen: within(chosen + step, 0, options.length) }),
    moveRow: (step) => change({ row: within(row + step, -1, uses.length) }),
    tick: () => uses[row] && toggle(uses[row]),
    openSentence: () => navigate(wordPath(uses[row] ?? word)),
    skip: () => onSkip?.(),
  });
  useEffect(() => {
    shownQuestion.controls = controlsAt();
    return () => void delete shownQuestion.controls;
  });

  function actionFor(event: KeyboardEvent<HTMLInputElement>): (() => void) | undefined {
    const { key, repeat, timeStamp } = event;
    if (key === 'Escape') return () => change({ typed: '', chosen: 0 });
    if (key === ' ' && (draft.typed !== '' || !uses[row])) return undefined;
    const digitChoice = draft.typed === '' ? options[(digitOf(event) ?? 0) - 1] : undefined;
    // A key that is held down must not answer word after word.
    if (repeat && (digitChoice || key === 'Enter')) return () => undefined;
    if (digitChoice) return () => give(digitChoice, 'one', timeStamp);
    const name =
      key === 'Enter' && (event.ctrlKey || event.metaKey) ? 'Ctrl+Enter' : keyNameOf(event).replace(' ', 'Space');
    const action = CHECK_ACTIONS.find(({ keys }) => keys?.includes(name));
    return action && (() => action.answer(controlsAt(timeStamp)));
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const action = event.nativeEvent.isComposing ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  }
  return { typed: draft.typed, chosen, row, options, ticked, change, toggle, give, onKeyDown };
}
