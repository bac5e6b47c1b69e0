import type { ReactNode } from 'react';
import type { Split } from '../../evaluation/splits';
import { Check, NumberField, Select, type Options } from '../ui/fields';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { useEvaluate, type Measurement } from './store';

const KINDS: Options<Split['kind']> = [
  ['80/20', 'A fifth of the approved text (80/20)'],
  ['folds', 'Each part in turn (cross-validation)'],
  ['held-out', 'The held-out texts'],
  ['closed', 'The text it learned from (closed corpus)'],
];

function setSplit(split: Split): void {
  useEvaluate.setState({ split });
}

export function SplitChoice(): ReactNode {
  const split = useEvaluate((state) => state.split);
  const shuffled = 'shuffled' in split && split.shuffled;
  return (
    <>
      <Select
        label="Score on"
        value={split.kind}
        options={KINDS}
        onChange={(kind) =>
          setSplit(kind === 'folds' ? { kind, count: 10, shuffled } : kind === '80/20' ? { kind, shuffled } : { kind })
        }
      />
      {split.kind === 'folds' && (
        <NumberField
          label="Folds"
          value={split.count}
          min={2}
          max={20}
          onSave={(count) => setSplit({ ...split, count })}
        />
      )}
      {'shuffled' in split && (
        <Check
          label="Shuffle the sentences"
          checked={shuffled}
          onChange={(checked) => setSplit({ ...split, shuffled: checked })}
        />
      )}
    </>
  );
}

/** The button that starts a measurement, after the choices that it takes, with its progress. */
export function Controls({
  measurement,
  label,
  children,
}: {
  measurement: Measurement<unknown>;
  label: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <>
      <div className="row fields">
        {children}
        <button className="primary" onClick={measurement.start}>
          {label}
        </button>
      </div>
      <JobStatus job={measurement} label="Measuring" />
      {measurement.isOutdated && (
        <Notice kind="warning">The corpus or the settings have changed since these figures were made.</Notice>
      )}
    </>
  );
}
