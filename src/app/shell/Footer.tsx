import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { readFirstApprovals } from '../../storage/outline';
import type { FirstApproval } from '../../project/stored-sentence';
import { totalCounts } from '../../project/text';
import { BackupReminder } from '../backup/BackupReminder';
import { guideAddress } from '../guide/sections';
import { useProject, workspace } from '../project/store';
import { counted, number } from '../ui/format';
import { useSettled } from '../ui/use-settled';
import { KeysButton } from './Keys';

const RECENT_TOKENS = 100;
const RECENT_SENTENCES = 30;

/** Whole sentences, newest first, until they hold enough tokens. */
function recently(approvals: FirstApproval[]): { changed: number; tokens: number } {
  const sum = { changed: 0, tokens: 0 };
  for (const { changed, tokens } of approvals) {
    if (sum.tokens >= RECENT_TOKENS) break;
    sum.changed += changed;
    sum.tokens += tokens;
  }
  return sum;
}

function Progress(): ReactNode {
  const id = useProject((state) => state.id);
  const approved = useProject((state) => totalCounts(state.texts).approvedTokens);
  const settled = useSettled(approved);
  const [recent, setRecent] = useState({ changed: 0, tokens: 0 });
  useEffect(() => {
    readFirstApprovals(id, RECENT_SENTENCES).then(
      (approvals) => setRecent(recently(approvals)),
      () => undefined,
    );
  }, [id, settled]);
  return (
    <span>
      {counted(approved, 'token')} approved
      {recent.tokens > 0 &&
        ` · you changed ${number(recent.changed)} of the last ${counted(recent.tokens, 'suggestion')}`}
    </span>
  );
}

function Learning(): ReactNode {
  const { progress, failure } = useProject((state) => state.learning);
  if (progress === undefined && !failure) return null;
  return (
    <span className="row">
      {failure ? `The tagger could not relearn: ${failure}` : 'Learning…'}
      {!failure && <progress aria-label="Learning" value={progress} />}
      <button
        className="quiet"
        onClick={() => (failure ? workspace().learning.relearnNow() : workspace().learning.cancel())}
      >
        {failure ? 'Learn again' : 'Stop learning'}
      </button>
    </span>
  );
}

export function Footer(): ReactNode {
  const [location] = useLocation();
  return (
    <footer className="footer row">
      <Progress />
      <Learning />
      <span className="spacer" />
      <BackupReminder />
      <KeysButton />
      <Link href={guideAddress(location)}>Guide</Link>
    </footer>
  );
}
