import { useMemo, type ReactNode } from 'react';
import { Link } from 'wouter';
import { isRejected, ruleKey, type Rule } from '../../rules/rule';
import { useProject } from '../project/store';
import { askToReject, editRule } from './draft';

/** A rejected rule leaves the page at once, before the tagger has relearned without it. */
export function useIsKept(): (rule: Rule) => boolean {
  const rejectedRules = useProject((state) => state.parts.rejectedRules);
  return useMemo(() => {
    const rejected = new Set(rejectedRules.map(ruleKey));
    return (rule) => !isRejected(rule, rejected);
  }, [rejectedRules]);
}

/** Each button opens a dialog that says what it would change. */
export function RuleActions({ rule, noun = 'rule' }: { rule: Rule; noun?: 'rule' | 'pattern' }): ReactNode {
  const ownRules = useProject((state) => state.parts.ownRules);
  const place = ownRules.findIndex((own) => ruleKey(own) === ruleKey(rule));
  if (place >= 0) return <Link href={`/rules/own/rule/${place}`}>Adopted</Link>;
  return (
    <>
      <button className="quiet" onClick={() => editRule({ rule, title: `Adopt this ${noun} as your own rule` })}>
        Adopt
      </button>
      <button className="quiet" onClick={() => askToReject({ rule, noun, restore: false })}>
        Reject
      </button>
    </>
  );
}
