import { lazy, Suspense, type ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { StartPage } from '../start/StartPage';
import { Toast } from '../ui/Toast';
import { CrashGuard } from './CrashGuard';
import { StorageWarning } from './StorageWarning';
import { UpdateOffer } from './UpdateOffer';

const ProjectShell = lazy(async () => ({ default: (await import('./ProjectShell')).ProjectShell }));

// Routes live after the #, so that the same static files work under any path of any host.
export function App(): ReactNode {
  return (
    <Router hook={useHashLocation}>
      <CrashGuard>
        <StorageWarning />
        <UpdateOffer />
        <Suspense>
          <Switch>
            <Route path="/p/:id" nest>
              {({ id }) => <ProjectShell key={id} id={id} />}
            </Route>
            <Route component={StartPage} />
          </Switch>
        </Suspense>
      </CrashGuard>
      <Toast />
    </Router>
  );
}
