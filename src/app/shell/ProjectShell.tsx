import { useEffect, type ReactNode } from 'react';
import { Link, Redirect, Route, Switch } from 'wouter';
import { AnnotatePage } from '../annotate/AnnotatePage';
import { useAutomaticBackup } from '../backup/automatic';
import { BackupQuestion } from '../backup/BackupQuestion';
import { askToPersist } from '../backup/persistence';
import { DroppedFiles } from '../files/DroppedFiles';
import { openProject } from '../project/open-project';
import { useProject } from '../project/store';
import { useApplyTextStyle } from '../settings/text-style';
import { Empty } from '../ui/Notice';
import { onDemand } from '../ui/on-demand';
import { ConflictDialog } from './ConflictDialog';
import { CrashGuard } from './CrashGuard';
import { Footer } from './Footer';
import { Masthead } from './Masthead';

const BLANK_PAGE = <div className="page" />;
const CheckPage = onDemand(async () => (await import('../check/CheckPage')).CheckPage, BLANK_PAGE);
const TextsPage = onDemand(async () => (await import('../texts/TextsPage')).TextsPage, BLANK_PAGE);
const SearchPage = onDemand(async () => (await import('../search/SearchPage')).SearchPage, BLANK_PAGE);
const LexiconPage = onDemand(async () => (await import('../lexicon/LexiconPage')).LexiconPage, BLANK_PAGE);
const RulesPage = onDemand(async () => (await import('../rules/RulesPage')).RulesPage, BLANK_PAGE);
const EvaluatePage = onDemand(async () => (await import('../evaluate/EvaluatePage')).EvaluatePage, BLANK_PAGE);
const GuidePage = onDemand(async () => (await import('../guide/GuidePage')).GuidePage, BLANK_PAGE);
const SettingsPage = onDemand(async () => (await import('../settings/SettingsPage')).SettingsPage, BLANK_PAGE);

function OpenProject(): ReactNode {
  useAutomaticBackup();
  useApplyTextStyle();
  const hasTexts = useProject((state) => state.texts.length > 0);
  useEffect(() => void (hasTexts && askToPersist()), [hasTexts]);
  return (
    <>
      <BackupQuestion />
      <Masthead />
      <CrashGuard>
        <Switch>
          <Route path="/annotate/:sentence?/:at?" component={AnnotatePage} />
          <Route path="/check/*?" component={CheckPage} />
          <Route path="/texts/*?" component={TextsPage} />
          <Route path="/search/*?" component={SearchPage} />
          <Route path="/lexicon/*?" component={LexiconPage} />
          <Route path="/rules/*?" component={RulesPage} />
          <Route path="/evaluate/*?" component={EvaluatePage} />
          <Route path="/settings/*?" component={SettingsPage} />
          <Route path="/guide/:page?/:section?" component={GuidePage} />
          <Redirect href="/annotate" replace />
        </Switch>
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
