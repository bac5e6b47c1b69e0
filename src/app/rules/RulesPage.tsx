import { useEffect, type ReactNode } from 'react';
import { TaggerSettings } from '../settings/TaggerSettings';
import { TabbedPage } from '../ui/TabbedPage';
import { AmbiguousWords } from './AmbiguousWords';
import { BrillFilesTab } from './BrillFilesTab';
import { useDraft } from './draft';
import { LearnedRules } from './LearnedRules';
import { OwnRules } from './OwnRules';
import { Patterns } from './Patterns';
import { RejectDialog } from './RejectDialog';
import { RejectedRules } from './RejectedRules';
import { RuleEditor } from './RuleEditor';
import { Sketch } from './Sketch';
import './rules.css';

export function RulesPage(): ReactNode {
  const { draft, rejection } = useDraft();
  useEffect(() => () => useDraft.setState({}, true), []);
  return (
    <>
      <TabbedPage
        title="Rules"
        tabs={[
          { path: '/rules/patterns', label: 'Patterns', content: <Patterns /> },
          { path: '/rules/words', label: 'Ambiguous words', content: <AmbiguousWords /> },
          { path: '/rules/learned', label: 'Learned', content: <LearnedRules /> },
          { path: '/rules/own', label: 'Yours', content: <OwnRules /> },
          { path: '/rules/rejected', label: 'Rejected', content: <RejectedRules /> },
          { path: '/rules/sketch', label: 'Sketch', content: <Sketch /> },
          { path: '/rules/imported', label: 'Brill’s files', content: <BrillFilesTab /> },
          { path: '/rules/settings', label: 'How they are learned', content: <TaggerSettings /> },
        ]}
      />
      {rejection && <RejectDialog rejection={rejection} />}
      {draft && <RuleEditor draft={draft} />}
    </>
  );
}
