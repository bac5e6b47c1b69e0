import type { ReactNode } from 'react';
import type { Problem } from '../../corpus/problem';
import { counted } from './format';

const SHOWN = 200;

export function Problems({ problems }: { problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <section className="notice warning">
      <strong>{counted(problems.length, 'thing')} to check</strong>
      <ul className="problems" tabIndex={0} aria-label="Things to check">
        {problems.slice(0, SHOWN).map(({ line, message }, at) => (
          <li key={at}>
            {line !== undefined && `Line ${line}: `}
            {message}
          </li>
        ))}
        {problems.length > SHOWN && <li>…and {counted(problems.length - SHOWN, 'more', 'more')}.</li>}
      </ul>
    </section>
  );
}
