import { useEffect, useRef, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { Example, ListedFinding } from '../../worker/jobs/grammar';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import { wordPath } from '../ui/InContext';
import { JobStatus } from '../ui/JobStatus';
import { RuleActions } from './RuleActions';

export function ExampleLine({ example }: { example: Example }): ReactNode {
  const { before, marked, after, direction } = example;
  return (
    <div className="finding-example words" dir={direction}>
      {before}
      <Link href={wordPath(example)}>{marked}</Link>
      {after}
    </div>
  );
}

function Examples({ finding: { places, right, wrong } }: { finding: ListedFinding }): ReactNode {
  const projectId = useProject((state) => state.id);
  const job = useJobResult('read.hitsAt', { projectId, places });
  if (!job.result) return <JobStatus job={job} label="Finding the examples" />;
  return (
    <div className="stack tight finding-examples">
      {job.result.length < right + wrong && <small>{job.result.length} of them are listed.</small>}
      <Concordance label="Examples of the rule" hits={job.result} remarks="The rule is" />
    </div>
  );
}

interface FindingRowProps {
  finding: ListedFinding;
  /** The address at which its examples are open, and the one at which they are not. */
  path: string;
  closedPath: string;
  /** Its wording. */
  children: ReactNode;
  figures: ReactNode;
}

/** A rule with one real example, in a table of three columns. */
export function FindingRow({ finding, path, closedPath, children, figures }: FindingRowProps): ReactNode {
  const isOpen = useLocation()[0] === path;
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (isOpen) row.current?.scrollIntoView({ block: 'start' });
  }, [isOpen]);
  return (
    <>
      <tr ref={row} className={isOpen ? 'current' : undefined}>
        <td>
          {children}
          {finding.example && <ExampleLine example={finding.example} />}
        </td>
        <td className="figure">{figures}</td>
        <td className="finding-actions">
          <Link href={isOpen ? closedPath : path} replace aria-expanded={isOpen}>
            Examples
          </Link>
          <RuleActions rule={finding.rule} />
        </td>
      </tr>
      {isOpen && (
        <tr>
          <td colSpan={3}>
            <Examples finding={finding} />
          </td>
        </tr>
      )}
    </>
  );
}
