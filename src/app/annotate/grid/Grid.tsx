import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, type MouseEvent, type ReactNode } from 'react';
import { openSentenceOf } from '../../../workspace/state';
import { CursorBox } from '../entry/CursorBox';
import { useLayout } from '../layout';
import './grid.css';
import './layouts.css';
import { OpenSentence } from './OpenSentence';
import { SentenceLine, TextName } from './SentenceLine';
import { useNextSentence } from './use-next-sentence';
import { useProject, workspace } from '../../project/store';
import { useAnnotate } from '../store';

const ESTIMATED_SENTENCE_PX = 104;
/** How much of the sentence before stays in view, if the open one leaves room. */
const LEAD_PX = 56;
const BELOW_CURSOR_PX = 56;
const LOOK_AHEAD = 3;
/** For this long after a move, the cursor is kept in view while the rows around it settle to their true heights. */
const SETTLE_MS = 600;

function scrollToCursor(scroller: HTMLElement, sentenceTop: number | undefined): void {
  const sentence = scroller.querySelector<HTMLElement>('.open');
  if (sentenceTop !== undefined && sentence)
    scroller.scrollTop = sentenceTop - Math.max(0, Math.min(LEAD_PX, scroller.clientHeight - sentence.offsetHeight));
  const row = scroller.querySelector('[role=row][aria-selected=true]')?.getBoundingClientRect();
  const head = scroller.querySelector('.open-head')?.getBoundingClientRect();
  if (!row || !head) return;
  const view = scroller.getBoundingClientRect();
  const [top, bottom] = [view.top + head.height, view.bottom - BELOW_CURSOR_PX];
  if (row.top < top) scroller.scrollTop -= top - row.top;
  else if (row.bottom > bottom) scroller.scrollTop += Math.min(row.bottom - bottom, row.top - top);
}

/** The first click may have moved the rows. The second would then land on nothing, and take the keys from the cursor. */
function keepFocusOnSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && !(event.target instanceof HTMLInputElement)) event.preventDefault();
}

export function Grid({ ids }: { ids: string[] }): ReactNode {
  const cursor = useProject((state) => state.cursor);
  const draft = useAnnotate((state) => state.draft);
  const sentence = useProject((state) => state.leaving ?? openSentenceOf(state));
  const layout = useLayout();
  const cursorId = cursor?.id;
  const cursorIndex = useMemo(() => ids.indexOf(cursorId ?? ''), [ids, cursorId]);
  const next = useNextSentence();
  const nextId = next?.id;
  const nextIndex = useMemo(() => ids.indexOf(nextId ?? ''), [ids, nextId]);
  const scroller = useRef<HTMLDivElement>(null);
  const following = useRef({ until: 0, id: '', toTop: false });

  const virtualizer = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ESTIMATED_SENTENCE_PX,
    initialOffset: Math.max(0, cursorIndex * ESTIMATED_SENTENCE_PX - LEAD_PX),
    getItemKey: useCallback((index: number) => ids[index], [ids]),
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) => {
        const indexes = new Set(defaultRangeExtractor(range));
        if (cursorIndex >= 0) indexes.add(cursorIndex);
        // The next to do, with those that come into view when it opens.
        for (let ahead = 0; ahead < LOOK_AHEAD; ahead++)
          if (nextIndex >= 0 && nextIndex + ahead < range.count) indexes.add(nextIndex + ahead);
        return [...indexes].sort((first, second) => first - second);
      },
      [cursorIndex, nextIndex],
    ),
    overscan: 1,
  });
  virtualizer.shouldAdjustScrollPositionOnItemSizeChange = (item) =>
    performance.now() > following.current.until && item.end <= (virtualizer.scrollOffset ?? 0);
  const items = virtualizer.getVirtualItems();
  const cursorTop = items.find(({ index }) => index === cursorIndex)?.start;

  const wanted = [
    ...items.map(({ index }) => ids[index]),
    ...ids.slice(Math.max(0, cursorIndex - 1), cursorIndex + LOOK_AHEAD),
  ].join();
  useEffect(() => {
    const open = workspace();
    return () => open.showSentences([]);
  }, []);
  useEffect(() => {
    workspace().showSentences(wanted.split(','));
  }, [wanted, cursorId]);

  // Opening a sentence closes another. Measuring both now spares a frame in which they overlap.
  useLayoutEffect(() => {
    const rows = [...(scroller.current?.querySelectorAll<HTMLElement>('[data-index]') ?? [])];
    const sizes = rows.map((row) => [Number(row.dataset.index), row.offsetHeight]);
    following.current.until = performance.now() + SETTLE_MS;
    for (const [index, height] of sizes) virtualizer.resizeItem(index, height);
  }, [cursorId, cursorIndex, layout, virtualizer]);

  useLayoutEffect(() => {
    const place = `${cursorId} ${cursorIndex} ${layout}`;
    following.current = { until: performance.now() + SETTLE_MS, id: place, toTop: place !== following.current.id };
  }, [cursor, cursorId, cursorIndex, draft, layout]);

  useLayoutEffect(() => {
    const { until, toTop } = following.current;
    if (scroller.current && performance.now() < until) scrollToCursor(scroller.current, toTop ? cursorTop : undefined);
  }, [cursor, cursorIndex, cursorTop, draft, layout]);

  return (
    <div
      className="grid"
      role="grid"
      aria-label="Sentences and their tags"
      aria-rowcount={-1}
      ref={scroller}
      onMouseDown={keepFocusOnSecondClick}
      onWheel={() => (following.current.until = 0)}
    >
      <div className="virtual" style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const id = ids[index];
          const open = index === cursorIndex ? sentence : undefined;
          const drawn = open ?? (id === nextId ? next : undefined);
          return (
            <div
              key={id}
              role="rowgroup"
              className={index === cursorIndex ? 'open' : undefined}
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
            >
              <TextName id={id} />
              {!open && <SentenceLine id={id} />}
              {drawn && <OpenSentence sentence={drawn} cursor={open && cursor} />}
            </div>
          );
        })}
      </div>
      {sentence && cursor && cursorTop !== undefined && <CursorBox sentence={sentence} cursor={cursor} />}
    </div>
  );
}
