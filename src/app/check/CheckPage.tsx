import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useProject } from '../project/store';
import { Empty } from '../ui/Notice';
import { TabbedPage } from '../ui/TabbedPage';
import { Audit } from './Audit';
import './check.css';
import { Queue } from './Queue';

export function CheckPage(): ReactNode {
  const isBlind = useProject((state) => state.parts.blind);
  const hasText = useProject(({ texts }) => texts.some(({ role, counts }) => role === 'training' && counts.tokens > 0));
  const instead = isBlind ? (
    <Empty title="Not for a second opinion">
      <p>Checking words rests on the tagger’s suggestions, which this project hides.</p>
    </Empty>
  ) : (
    !hasText && (
      <Empty title="No text to check">
        <p>
          <Link href="/texts/add">Add a text</Link>, and this page asks about the words that matter most in it.
        </p>
      </Empty>
    )
  );
  return (
    <TabbedPage
      title="Check words"
      tabs={[
        { path: '/check', label: 'Words worth a look', content: instead || <Queue /> },
        { path: '/check/audit', label: 'Audit', content: instead || <Audit /> },
      ]}
    />
  );
}
