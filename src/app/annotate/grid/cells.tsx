import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Layer } from '../../../corpus/layers';
import { chooseValue } from '../../../workspace/commands';
import type { ShownValue, ShownWord } from '../../../workspace/shown';
import { useProject } from '../../project/store';
import { chance } from '../../ui/format';
import { moveByPointer, onSingleClick, performAndFocus } from '../commands';
import { holdCursorBox } from '../entry/CursorBox';
import { keyOfChoice } from '../entry/keys';
import { useLayout } from '../layout';
import { keepInsideGrid } from './keep-inside';
import { Value } from './Value';

const CHOICES_AWAY_FROM_CURSOR = 2;

export interface CellProps {
  /** The sentence's id. */
  id: string;
  word: ShownWord;
  /** The cursor's layer, when the cursor is on this word. */
  cursorLayer?: Layer;
}

export function ValueCell({ word, cursorLayer, layer }: CellProps & { layer: Layer }): ReactNode {
  const shown = word.values[layer];
  if (!shown) return null;
  return (
    <div
      className="value"
      data-source={shown.source}
      data-marked={shown.isMarked}
      ref={cursorLayer === layer ? holdCursorBox : undefined}
    >
      {shown.value !== undefined && <Value layer={layer} value={shown.value} />}
    </div>
  );
}

function Choices({ id, word, cursorLayer, layer, shown }: CellProps & { layer: Layer; shown: ShownValue }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const line = useRef<HTMLDivElement>(null);
  const hangsFromWord = useLayout() === 'interlinear';
  useLayoutEffect(() => void (hangsFromWord && line.current && keepInsideGrid(line.current)));
  function choose(value: string): void {
    moveByPointer(id, word.at, layer);
    performAndFocus(chooseValue(layer, value));
  }
  return (
    <div className="choices" ref={line} dir="ltr">
      {shown.confidence !== undefined && (
        <span className="chance" title="How sure the tagger is of what is shown">
          {chance(shown.confidence)}
        </span>
      )}
      {shown.alternatives
        .slice(0, cursorLayer ? undefined : CHOICES_AWAY_FROM_CURSOR)
        .map(({ value, probability }, at) => (
          <button
            key={value}
            tabIndex={-1}
            className="choice"
            title={chance(probability)}
            onMouseDown={(event) => event.preventDefault()}
            onClick={onSingleClick(() => choose(value))}
          >
            <span className={cursorLayer ? 'digit key' : 'digit'}>{keyOfChoice(at + 2, layer, tagset)}</span>{' '}
            <Value layer={layer} value={value} />
          </button>
        ))}
    </div>
  );
}

/** The other choices for the value under the cursor or, in the table, for the word's doubtful value. */
export function ChoicesCell(props: CellProps): ReactNode {
  if (useLayout() === 'interlinear' && !props.cursorLayer) return null;
  const { values } = props.word;
  const layer = props.cursorLayer ?? (Object.keys(values) as Layer[]).find((each) => values[each]?.isMarked);
  const shown = layer && values[layer];
  return layer && shown && <Choices {...props} layer={layer} shown={shown} />;
}

/** A word that asks for nothing has no remarks, except under the cursor. */
export function RemarksCell({ word, cursorLayer }: CellProps): ReactNode {
  const { token, isNew, values } = word;
  const marked = Object.values(values).find(({ isMarked }) => isMarked);
  const { source } = values[cursorLayer ?? 'tag'] ?? values.tag;
  const isLookedAt = marked || cursorLayer;
  const remarks = [
    isLookedAt && isNew && source !== 'yours' && 'new',
    isLookedAt && ['draft', 'projected', 'guess'].includes(source) && source,
    source === 'yours' && 'yours',
    token.flagged && '⚑ flag',
    token.note && 'note',
  ];
  return (
    <>
      {marked && <span className="to-check">check </span>}
      {remarks.filter(Boolean).join(' · ')}
    </>
  );
}
