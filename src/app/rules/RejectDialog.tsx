import type { ReactNode } from 'react';
import { bareRule, ruleKey } from '../../rules/rule';
import { capitalised, ruleInWords } from '../../rules/wording';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import { Dialog } from '../ui/Dialog';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { ChangedSuggestions } from './ChangedSuggestions';
import { askToReject, type Rejection } from './draft';

function close(): void {
  askToReject(undefined);
}

/** Says what rejecting a rule, or restoring it, would change before it is done. */
export function RejectDialog({ rejection: { rule, noun, restore } }: { rejection: Rejection }): ReactNode {
  const projectId = useProject((state) => state.id);
  const tagset = useProject((state) => state.parts.tagset);
  const job = useJobResult('study.previewRejection', { projectId, rule, restore });
  const { result } = job;
  const verb = restore ? 'Restore' : 'Reject';
  function run(): void {
    editPart(`${verb.toLowerCase()} a ${noun}`, 'rejectedRules', (rules) => [
      ...rules.filter((other) => ruleKey(other) !== ruleKey(rule)),
      ...(restore ? [] : [bareRule(rule)]),
    ]);
    toast(restore ? 'The rule is restored.' : `The ${noun} is rejected. You can restore it under Rejected.`);
    close();
  }
  return (
    <Dialog wide title={`${verb} this ${noun}?`} onClose={close} action={{ label: `${verb} the ${noun}`, run }}>
      <Notice>{capitalised(ruleInWords(rule, tagset))}</Notice>
      {!result && <JobStatus job={job} label="Counting the suggestions that would change" />}
      <div className="stack tight" aria-live="polite">
        {result && <ChangedSuggestions action={`${verb.replace(/e$/, '')}ing it`} effect={result} />}
        {result && !restore && (
          <p>
            {result.isUsed
              ? 'The tagger would relearn without it.'
              : `This ${noun} describes your corpus, but is not one of the tagger’s own rules.`}{' '}
            It would leave these pages and the sketch.
            {result.changed === 0 && ' To overrule the tagger on such words, write a rule of your own.'}
          </p>
        )}
        {result?.replacement && (
          <p>Among the rules that it would learn instead: {ruleInWords(result.replacement, tagset)}.</p>
        )}
      </div>
      {result && result.hits.length > 0 && (
        <Concordance label="The suggestions that would change" hits={result.hits} remarks="Change" />
      )}
    </Dialog>
  );
}
