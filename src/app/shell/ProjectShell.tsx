import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { Link, Redirect, Route, Switch } from 'wouter';
import { AnnotatePage } from '../annotate/AnnotatePage';
import { useAutomaticBackup } from '../backup/automatic';
import { askToPersist } from '../backup/persistence';
import { DroppedFiles } from '../files/DroppedFiles';
import { openProject } from '../project/open-project';
import { useProject } from '../project/store';
import { Empty } from '../ui/Notice';
import { ConflictDialog } from './ConflictDialog';
import { CrashGuard } from './CrashGuard';
import { Footer } from './Footer';
import { Masthead } from './Masthead';

const TextsPage = lazy(async () => ({ default: (await import('../texts/TextsPage')).TextsPage }));
const SearchPage = lazy(async () => ({ default: (await import('../search/SearchPage')).SearchPage }));
const LexiconPage = lazy(async () => ({ default: (await import('../lexicon/LexiconPage')).LexiconPage }));
const RulesPage = lazy(async () => ({ default: (await import('../rules/RulesPage')).RulesPage }));
const EvaluatePage = lazy(async () => ({ default: (await import('../evaluate/EvaluatePage')).EvaluatePage }));
const SettingsPage = lazy(async () => ({ default: (await import('../settings/SettingsPage')).SettingsPage }));

function OpenProject(): ReactNode {
  useAutomaticBackup();
  const hasTexts = useProject((state) => state.texts.length > 0);
  useEffect(() => void (hasTexts && askToPersist()), [hasTexts]);
  return (
    <>
      <Masthead />
      <CrashGuard>
        <Suspense fallback={<div className="page" />}>
          <Switch>
            <Route path="/annotate/:sentence?/:at?" component={AnnotatePage} />
            <Route path="/texts/*?" component={TextsPage} />
            <Route path="/search/*?" component={SearchPage} />
            <Route path="/lexicon/*?" component={LexiconPage} />
            <Route path="/rules/*?" component={RulesPage} />
            <Route path="/evaluate/*?" component={EvaluatePage} />
            <Route path="/settings/*?" component={SettingsPage} />
            <Redirect href="/annotate" replace />
          </Switch>
        </Suspense>
      </CrashGuard>
      <Footer />
      <DroppedFiles />
      <ConflictDialog />
    </>
  );
}

export function ProjectShell({ id }: { id: string }): ReactNode {
  const phase = useProject((state) => (state.id === id ? state.phase : 'opening'));
  useEffect(() => openProject(id), [id]);
  if (phase === 'opening') return null;
  if (phase === 'open') return <OpenProject />;
  return (
    <main className="page">
      <h1 className="unseen">Project not found</h1>
      <Empty title="This project is not in this browser">
        <p>
          A project stays in the browser where it was made. To move one, download its backup there and open it here.
        </p>
        <Link href="~/">All projects</Link>
      </Empty>
    </main>
  );
}
