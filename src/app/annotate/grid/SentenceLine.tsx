import { memo, type ReactNode } from 'react';
import { isComplete } from '../../../corpus/decisions';
import { directionOf } from '../../../corpus/direction';
import { formsOf } from '../../../corpus/sentence';
import { isFlagged, type StoredSentence } from '../../../project/stored-sentence';
import { shownWords, usableEntry } from '../../../workspace/shown';
import { useProject, workspace } from '../../project/store';
import { moveByPointer, onSingleClick } from '../commands';
import { Value } from './Value';

/** A longer sentence is shown in stretches of this many tokens. */
export const STRETCH = 120;

function useTextName(id: string): string | undefined {
  return useProject(({ texts }) => texts.find((text) => text.id === workspace().list.placeOf(id)?.textId)?.name);
}

export function SentenceNumber({ id }: { id: string }): ReactNode {
  const number = useProject(() => workspace().list.numberOf(id));
  return (
    <div role="rowheader" className="number" title={useTextName(id)}>
      {number}
    </div>
  );
}

/** Stands above a text's first sentence, where the grid runs on from one text into the next. */
export const TextName = memo(function TextName({ id }: { id: string }): ReactNode {
  const name = useTextName(id);
  const runsOn = useProject(({ texts, textId, order }) => texts.length > 1 && textId === '' && order === 'text');
  const isFirst = useProject(() => workspace().list.placeOf(id)?.number === 1);
  if (!runsOn || !isFirst) return null;
  return (
    <div role="row" className="text-name">
      <bdi role="rowheader">{name}</bdi>
    </div>
  );
});

function TaggedWords({ sentence }: { sentence: StoredSentence }): ReactNode {
  const entry = useProject((state) => usableEntry(state, sentence));
  const parts = useProject((state) => state.parts);
  const words = shownWords({ ...sentence, tokens: sentence.tokens.slice(0, STRETCH) }, entry, { ...parts, layers: [] });
  return (
    <>
      {words.map(({ at, token, values: { tag } }) => (
        <span key={at} className="pair" onClick={onSingleClick(() => moveByPointer(sentence.id, at))}>
          <bdi className="words">{token.form}</bdi>{' '}
          {tag.value === undefined || tag.source === 'guess' ? (
            <span className="tag" />
          ) : (
            <Value layer="tag" value={tag.value} />
          )}{' '}
        </span>
      ))}
      {sentence.tokens.length > STRETCH && <span className="pair">…</span>}
    </>
  );
}

/** A sentence away from the cursor: its words with their tags beneath. */
export const SentenceLine = memo(function SentenceLine({ id }: { id: string }): ReactNode {
  const sentence = useProject(({ sentences }) => sentences.get(id));
  const layers = useProject(({ parts }) => parts.layers);
  return (
    <div
      role="row"
      className={sentence?.approved ? 'sentence-line closed approved' : 'sentence-line closed'}
      onClick={onSingleClick(() => moveByPointer(id, 0))}
    >
      <SentenceNumber id={id} />
      <div role="gridcell" className="interlinear" dir={sentence && directionOf(formsOf(sentence))}>
        {sentence && <TaggedWords sentence={sentence} />}
      </div>
      <div role="gridcell" className="state">
        {sentence?.approved && <span className="set-mark">✓ {isComplete(sentence, layers) ? 'approved' : 'tags'}</span>}
        {sentence && isFlagged(sentence) && <span className="mark">⚑ flag</span>}
        {sentence?.note && <span className="mark">note</span>}
      </div>
    </div>
  );
});
