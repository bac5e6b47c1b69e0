import { useEffect, useState, type ReactNode } from 'react';
import { db } from '../../storage/database';
import { upgradeWatcher } from '../../storage/upgrade-to-batches';

/** Says why the page is empty while the stored projects are being upgraded. */
export function UpgradeProgress(): ReactNode {
  const [fraction, setFraction] = useState<number>();
  useEffect(() => {
    upgradeWatcher.progress = (done) => {
      setFraction(done);
      // A failure has a warning of its own.
      db.open()
        .catch(() => undefined)
        .finally(() => setFraction(undefined));
    };
  }, []);
  if (fraction === undefined) return null;
  return (
    <div className="notice banner row">
      Upgrading your projects for this version of Brillig. Closing the tab leaves them as they were.
      <progress aria-label="Upgrading" value={fraction} />
    </div>
  );
}
