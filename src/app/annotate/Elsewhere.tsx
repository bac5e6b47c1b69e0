import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { StoredSentence } from '../../storage/rows';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { searchForWord } from '../search/store';
import { InContext } from '../ui/Concordance';
import { counted } from '../ui/format';
import { Tag } from '../ui/Tag';
import { useSettled } from '../ui/use-settled';
import { openDialog } from './store';

/** The word's other uses, looked up once the cursor rests on it. */
export function Elsewhere({ sentence, at }: { sentence: StoredSentence; at: number }): ReactNode {
  const projectId = useProject((state) => state.id);
  const clock = useSettled(useProject((state) => state.row?.clock));
  const { form } = sentence.tokens[at];
  const place = `${sentence.id} ${at}`;
  const isResting = useSettled(place) === place;
  const { result } = useJobResult(
    'read.otherUses',
    isResting ? { projectId, form, id: sentence.id, at } : undefined,
    clock,
  );
  if (!result || !isResting) return null;
  const { approved, open } = result;
  return (
    <section className="stack tight">
      <h2>Elsewhere</h2>
      {approved.total === 0 && <p className="muted">No other approved use.</p>}
      {approved.hits.map((hit) => (
        <div key={`${hit.id} ${hit.at}`} className="use">
          <InContext hit={hit} />
          <Tag name={hit.tag} />
        </div>
      ))}
      {approved.total > approved.hits.length && (
        <Link href="/search" onClick={() => searchForWord(form, 'approved')}>
          See all {counted(approved.total, 'approved use')}
        </Link>
      )}
      {open.length > 0 && (
        <button onClick={() => openDialog({ kind: 'apply' })}>
          Apply this tag to {counted(open.length, 'other use')}…
        </button>
      )}
    </section>
  );
}
