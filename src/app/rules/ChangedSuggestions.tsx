import type { ReactNode } from 'react';
import type { RuleEffect } from '../../worker/jobs/rule-preview';
import { counted } from '../ui/format';

export function ChangedSuggestions({ action, effect }: { action: string; effect: RuleEffect }): ReactNode {
  const { changed, todo } = effect;
  return (
    <p>
      {action} would <strong>change {changed === 0 ? 'no suggestions' : counted(changed, 'suggestion')}</strong>
      {todo === 0 ? ', as every sentence is approved.' : ` in the ${counted(todo, 'sentence')} still to do.`}
    </p>
  );
}
