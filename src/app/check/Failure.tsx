import type { ReactNode } from 'react';
import { Notice } from '../ui/Notice';
import { checking } from './store';

export function Failure({ cause }: { cause: string }): ReactNode {
  return (
    <Notice kind="error">
      The next word could not be found. {cause} <button onClick={() => void checking().retry()}>Try again</button>
    </Notice>
  );
}
