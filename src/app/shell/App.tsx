import type { ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { StartPage } from '../start/StartPage';
import { Toast } from '../ui/Toast';
import { onDemand } from '../ui/on-demand';
import { CrashGuard } from './CrashGuard';
import { StorageWarning } from './StorageWarning';
import { UpdateOffer } from './UpdateOffer';
import { UpgradeProgress } from './UpgradeProgress';

const GuidePage = onDemand(async () => (await import('../guide/GuidePage')).GuidePage);
const ProjectShell = onDemand(async () => (await import('./ProjectShell')).ProjectShell);

// Routes live after the #, so that the same static files work under any path of any host.
export function App(): ReactNode {
  return (
    <Router hook={useHashLocation}>
      <CrashGuard>
        <StorageWarning />
        <UpgradeProgress />
        <UpdateOffer />
        <Switch>
          <Route path="/p/:id" nest>
            {({ id }) => <ProjectShell key={id} id={id} />}
          </Route>
          <Route path="/guide/:page?/:section?" component={GuidePage} />
          <Route component={StartPage} />
        </Switch>
      </CrashGuard>
      <Toast />
    </Router>
  );
}
