import type { ReactNode } from 'react';
import { CLEAN_UPS, type CleanUpChoices, type FoundCleanUp } from '../../tokenizer/clean-ups/list';
import { Check } from '../ui/fields';
import { number } from '../ui/format';

interface CleanUpsProps {
  found?: readonly FoundCleanUp[];
  choices?: CleanUpChoices;
  onChange: (choices: CleanUpChoices) => void;
}

/** Only the clean-ups that have something to do in the text. */
export function CleanUps({ found = [], choices = {}, onChange }: CleanUpsProps): ReactNode {
  if (found.length === 0) return null;
  return (
    <div className="stack tight" role="group" aria-label="Clean-ups">
      {found.map(({ name, count, examples }) => (
        <Check
          key={name}
          label={`${CLEAN_UPS[name].label} (${number(count)})`}
          // Each example is set apart, so that right-to-left ones keep their order.
          hint={`Such as ${examples.map((example) => `“\u2068${example}\u2069”`).join(', ')}`}
          checked={choices[name] ?? CLEAN_UPS[name].isDefault}
          onChange={(isOn) => onChange({ ...choices, [name]: isOn })}
        />
      ))}
    </div>
  );
}
