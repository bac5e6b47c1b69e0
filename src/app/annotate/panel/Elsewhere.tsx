import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { StoredSentence } from '../../../project/stored-sentence';
import { useJobResult } from '../../project/use-job';
import { searchForWord } from '../../search/store';
import { counted } from '../../ui/format';
import { Value } from '../grid/Value';
import { useProject } from '../../project/store';
import { InContext } from '../../ui/InContext';
import { useAnnotate } from '../store';

interface ElsewhereProps {
  sentence: StoredSentence;
  at: number;
  /** The project's clock: the uses are looked up again when it moves. */
  clock?: number;
}

export function Elsewhere({ sentence, at, clock }: ElsewhereProps): ReactNode {
  const projectId = useProject((state) => state.id);
  const { form } = sentence.tokens[at];
  const { result } = useJobResult('read.otherUses', { projectId, form, id: sentence.id, at }, clock);
  if (!result) return null;
  const { approved, open } = result;
  return (
    <section className="stack tight">
      <h2>Elsewhere</h2>
      {approved.total === 0 && <p className="muted">No other approved use.</p>}
      {approved.hits.map((hit) => (
        <div key={`${hit.id} ${hit.at}`} className="use">
          <InContext hit={hit} />
          <Value layer="tag" value={hit.tag ?? ''} />
        </div>
      ))}
      {approved.total > approved.hits.length && (
        <Link href="/search" onClick={() => searchForWord(form, 'approved')}>
          See all {counted(approved.total, 'approved use')}
        </Link>
      )}
      {open.length > 0 && (
        <button onClick={() => useAnnotate.setState({ dialog: { kind: 'apply', sentence, at } })}>
          Apply this tag to {counted(open.length, 'other use')}…
        </button>
      )}
    </section>
  );
}
