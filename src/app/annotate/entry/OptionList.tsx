import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Tag } from '../../ui/Tag';
import { onSingleClick } from '../commands';
import { Value } from '../grid/Value';
import { keepInsideGrid } from '../grid/keep-inside';
import { chooseOption, type Box } from './handle-key';

/** The list opens upwards when it lacks this much room below. */
const LIST_PX = 216;

export const LIST_ID = 'value-options';

export function optionId(at: number): string {
  return `value-option-${at}`;
}

export function OptionList({ box, highlighted }: { box: Box; highlighted: number }): ReactNode {
  const { layer, options } = box;
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    const [cell, grid] = ['.value', '[role=grid]'].map((selector) =>
      list.current?.closest(selector)?.getBoundingClientRect(),
    );
    if (!list.current || !cell || !grid) return;
    list.current.classList.toggle('above', grid.bottom - cell.bottom < LIST_PX && cell.top - grid.top > LIST_PX);
    keepInsideGrid(list.current);
    list.current.children[highlighted]?.scrollIntoView({ block: 'nearest' });
  });
  return (
    <ul
      id={LIST_ID}
      role="listbox"
      aria-label={layer === 'tag' ? 'Tags' : 'Choices'}
      className="popover"
      dir="ltr"
      ref={list}
      onMouseDown={(event) => event.preventDefault()}
    >
      {options.map((option, at) => (
        <li
          key={option.value}
          id={optionId(at)}
          role="option"
          className="option"
          aria-selected={at === highlighted}
          onClick={onSingleClick(() => chooseOption(layer, option))}
        >
          {option.isNewTag ? (
            <>
              Add <Tag name={option.value} /> as a new tag…
            </>
          ) : option.value === '' ? (
            <span className="muted">Leave it empty</span>
          ) : (
            <>
              <Value layer={layer} value={option.value} /> <span className="muted">{option.remark}</span>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}
