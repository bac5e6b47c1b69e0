import type { ReactNode } from 'react';
import type { StoredSentence } from '../../project/stored-sentence';
import { Interlinear } from './Interlinear';

type Side = [title: string, sentences: StoredSentence[]];

function stateOf({ approved, approval, flagged, note, tokens }: StoredSentence): string {
  const remarks = tokens.flatMap((token) => [
    token.flagged && `“${token.form}” flagged`,
    token.note && `“${token.form}”: ${token.note}`,
  ]);
  const approver = approval?.by ? ` by ${approval.by}` : '';
  return [approved ? `Approved${approver}` : 'Not approved', flagged && 'flagged', note, ...remarks]
    .filter(Boolean)
    .join(' · ');
}

export function SideBySide({
  sides,
  chosen,
}: {
  sides: [title: string, content: ReactNode][];
  chosen?: number;
}): ReactNode {
  return (
    <div className="columns">
      {sides.map(([title, content], side) => (
        <section key={side} className={side === chosen ? 'card stack tight chosen' : 'card stack tight'}>
          <h3>
            {title} {side === chosen && <span className="set-mark">✓ kept</span>}
          </h3>
          {content}
        </section>
      ))}
    </div>
  );
}

function Version({ sentences, others }: { sentences: StoredSentence[]; others: StoredSentence[] }): ReactNode {
  if (sentences.length === 0) return <p className="muted">Deleted, or split or joined into other sentences.</p>;
  return sentences.map((sentence, at) => (
    <div key={at}>
      <Interlinear sentence={sentence} other={others[at]} />
      <small>{stateOf(sentence)}</small>
    </div>
  ));
}

/** Two versions of the same stretch of text, side by side, with their differences marked. */
export function Versions({ sides, chosen }: { sides: [Side, Side]; chosen?: number }): ReactNode {
  const contents = sides.map(([title, sentences], side): [string, ReactNode] => [
    title,
    <Version key={side} sentences={sentences} others={sides[1 - side][1]} />,
  ]);
  return <SideBySide sides={contents} chosen={chosen} />;
}
