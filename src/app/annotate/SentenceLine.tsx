import { memo, type ReactNode } from 'react';
import { directionOf } from '../../corpus/direction';
import { formsOf } from '../../corpus/sentence';
import { isFlagged, type StoredSentence } from '../../project/stored-sentence';
import { clickToken } from './TokenRow';
import { shownTag, usableEntry } from '../../workspace/shown';
import { useProject, workspace } from '../project/store';

/** A longer sentence is shown in stretches of this many tokens. */
const STRETCH = 80;

/** The stretch of a sentence that holds a token, and its positions. */
export function stretchAround(sentence: StoredSentence, at: number): number[] {
  const start = at - (at % STRETCH);
  return Array.from({ length: Math.min(STRETCH, sentence.tokens.length - start) }, (_, offset) => start + offset);
}

function usePlace(id: string): { number?: number; textName?: string } {
  const place = useProject(() => workspace().list.placeOf(id));
  const textName = useProject(({ texts }) => texts.find((text) => text.id === place?.textId)?.name);
  return { number: place?.number, textName };
}

export function SentenceNumber({ id }: { id: string }): ReactNode {
  const { number, textName } = usePlace(id);
  return (
    <div role="rowheader" className="number" title={textName}>
      {number}
    </div>
  );
}

/** Stands above a text's first sentence, where the table runs on from one text into the next. */
export const TextName = memo(function TextName({ id }: { id: string }): ReactNode {
  const { number, textName } = usePlace(id);
  const hasSeveral = useProject(({ texts }) => texts.length > 1);
  const runsOn = useProject(({ textId, order }) => textId === '' && order === 'text');
  if (number !== 1 || !hasSeveral || !runsOn) return null;
  return (
    <div role="row" className="text-name">
      <bdi role="rowheader">{textName}</bdi>
    </div>
  );
});

/** A sentence away from the cursor: its words with their tags beneath. */
export const SentenceLine = memo(function SentenceLine({ id }: { id: string }): ReactNode {
  const sentence = useProject(({ sentences }) => sentences.get(id));
  const entry = useProject((state) => sentence && usableEntry(state, sentence));
  const blind = useProject(({ parts }) => parts.blind);
  return (
    <div
      role="row"
      className={sentence?.approved ? 'sentence-line approved' : 'sentence-line'}
      onClick={() => clickToken({ id, at: 0 })}
    >
      <SentenceNumber id={id} />
      <div role="gridcell" className="interlinear" dir={sentence && directionOf(formsOf(sentence))}>
        {sentence &&
          stretchAround(sentence, 0).map((at) => {
            const { tag, doubtful } = shownTag(sentence, at, entry, blind);
            return (
              <span
                key={at}
                className={doubtful ? 'pair doubtful' : 'pair'}
                onClick={(event) => {
                  event.stopPropagation();
                  clickToken({ id, at });
                }}
              >
                <bdi className="words">{sentence.tokens[at].form}</bdi> <bdi className="tag">{tag}</bdi>{' '}
              </span>
            );
          })}
        {sentence && sentence.tokens.length > STRETCH && <span className="pair">…</span>}
      </div>
      <div role="gridcell" className="state">
        {sentence?.approved && <span className="set-mark">✓ approved</span>}
        {sentence && isFlagged(sentence) && <span className="mark">⚑ flag</span>}
        {sentence?.note && <span className="mark">note</span>}
      </div>
    </div>
  );
});
