import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { WordInContext } from '../../project/concordance';
import type { WordId } from '../../project/stored-sentence';

export function wordPath({ id, at }: WordId): string {
  return `/annotate/${id}/${at}`;
}

/** A word in its context, linked to its place in the table. */
export function InContext({ hit, tabIndex }: { hit: WordInContext; tabIndex?: number }): ReactNode {
  return (
    <div className="in-context words" dir={hit.direction}>
      <span className="before">
        <span>{hit.left}</span>
      </span>
      <Link href={wordPath(hit)} tabIndex={tabIndex}>
        {hit.form}
      </Link>
      <span className="after">{hit.right}</span>
    </div>
  );
}
