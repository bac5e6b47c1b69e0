import { memo, type ReactNode } from 'react';
import type { Token } from '../../corpus/sentence';
import { chance } from '../ui/format';
import { Tag, Word } from '../ui/Tag';
import { TagBox } from './TagBox';
import { chooseTag } from '../../workspace/commands';
import { type Shown } from '../../workspace/shown';
import { type Cursor } from '../../workspace/state';
import { workspace } from '../project/store';
import { inTurn, performAndFocus } from './commands';
import { focusTable, useAnnotate } from './store';

export const TOKEN_ROW_PX = 34;

export function clickToken({ id, at }: Cursor): void {
  useAnnotate.setState({ draft: undefined });
  inTurn(() => workspace().navigation.moveTo(id, at).then(focusTable));
}

function Confidence({ shown }: { shown: Shown }): ReactNode {
  if (shown.source === 'set') return <span className="set-mark">✓ yours</span>;
  if (shown.confidence === undefined) return null;
  return (
    <>
      <span className="bar" aria-hidden>
        <span style={{ width: `${shown.confidence * 100}%` }} />
      </span>
      <span className="figure">{chance(shown.confidence)}</span>
    </>
  );
}

interface TokenRowProps extends Cursor {
  token: Token;
  shown: Shown;
  isCurrent: boolean;
}

export const TokenRow = memo(function TokenRow({ token, shown, isCurrent, ...place }: TokenRowProps): ReactNode {
  const marks = [
    shown.doubtful && shown.tag !== undefined && 'check',
    shown.isNew && 'new',
    (shown.source === 'draft' || shown.source === 'projected') && shown.source,
    token.flagged && '⚑ flag',
    token.note && 'note',
  ];
  return (
    <div
      role="row"
      aria-selected={isCurrent}
      className={shown.doubtful ? 'token-row doubtful' : 'token-row'}
      style={{ top: place.at * TOKEN_ROW_PX, height: TOKEN_ROW_PX }}
      onClick={() => (isCurrent ? focusTable() : clickToken(place))}
    >
      <div role="gridcell" className="form">
        <Word form={token.form} />
      </div>
      <div role="gridcell" className="tag-cell">
        {isCurrent ? <TagBox form={token.form} shown={shown} /> : <Tag name={shown.tag} />}
      </div>
      <div role="gridcell" className="choices">
        {shown.alternatives.map(({ tag, probability }, at) => (
          <button
            key={tag}
            tabIndex={-1}
            className="choice"
            title={chance(probability)}
            onClick={(event) => {
              event.stopPropagation();
              clickToken(place);
              performAndFocus(chooseTag(tag));
            }}
          >
            <span className="digit">{at + 2}</span> <Tag name={tag} />
          </button>
        ))}
      </div>
      <div role="gridcell" className="confidence">
        <Confidence shown={shown} />
        {marks.map(
          (mark) =>
            mark && (
              <span key={mark} className={mark === 'check' ? 'mark warn' : 'mark'}>
                {mark}
              </span>
            ),
        )}
      </div>
    </div>
  );
});
