import type { ReactNode } from 'react';
import type { ExportChoices } from '../../project/export';
import { Check, NumberField } from '../ui/fields';
import { Notice } from '../ui/Notice';

const MOST_HELD_BACK = 45;

type Shares = NonNullable<ExportChoices['shares']>;

interface SplitExportProps {
  shares?: Shares;
  /** Some of the texts are not training texts. */
  hasOtherRoles: boolean;
  onChange: (shares: Shares | undefined) => void;
}

function ShareFields({ shares, onChange }: { shares: Shares; onChange: (shares: Shares) => void }): ReactNode {
  const [train, dev, test] = shares;
  return (
    <div className="row fields">
      <NumberField
        label="Dev, %"
        value={dev}
        min={0}
        max={MOST_HELD_BACK}
        onSave={(value) => onChange([100 - value - test, value, test])}
      />
      <NumberField
        label="Test, %"
        value={test}
        min={0}
        max={MOST_HELD_BACK}
        onSave={(value) => onChange([100 - dev - value, dev, value])}
      />
      <p className="muted">Train gets the first {train}%.</p>
    </div>
  );
}

/** The choice of train, dev and test files. */
export function SplitExport({ shares, hasOtherRoles, onChange }: SplitExportProps): ReactNode {
  return (
    <>
      <Check
        label="Split into train, dev and test files"
        checked={shares !== undefined}
        onChange={(checked) => onChange(checked ? [80, 10, 10] : undefined)}
      />
      {shares && <ShareFields shares={shares} onChange={onChange} />}
      {shares && hasOtherRoles && (
        <Notice>The training texts are split. Held-out texts join the test file, and ignored ones are left out.</Notice>
      )}
    </>
  );
}
