import type { ReactNode } from 'react';
import { editPart } from '../project/edit-project';
import { usePart } from '../project/store';
import { counted } from '../ui/format';

export function Borrowed(): ReactNode {
  const count = usePart('borrowed')?.length ?? 0;
  if (count === 0) return null;
  return (
    <section className="card stack">
      <h2>Your colleague’s tagger</h2>
      <p>
        The tagger also learns from {counted(count, 'sentence')} that came with their file. They are in no text and no
        export.
      </p>
      <div className="row">
        <button onClick={() => editPart('drop a colleague’s tagger', 'borrowed', () => [])}>
          Stop learning from them
        </button>
      </div>
    </section>
  );
}
