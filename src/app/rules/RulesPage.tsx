import { useEffect, type ReactNode } from 'react';
import { useProject } from '../project/store';
import { TaggerSettings } from '../settings/TaggerSettings';
import { TabbedPage } from '../ui/TabbedPage';
import { BrillFilesTab } from './BrillFilesTab';
import { Cn2Rules } from './Cn2Rules';
import { editRule, useDraft } from './draft';
import { LearnedRules } from './LearnedRules';
import { OwnRules, RejectedRules } from './OwnRules';
import { RuleEditor } from './RuleEditor';

export function RulesPage(): ReactNode {
  const { draft } = useDraft();
  const isCn2 = useProject((state) => state.parts.settings.method === 'cn2');
  useEffect(() => () => editRule(undefined), []);
  return (
    <>
      <TabbedPage
        title="Rules"
        tabs={[
          { path: '/rules/learned', label: 'Learned', content: isCn2 ? <Cn2Rules /> : <LearnedRules /> },
          { path: '/rules/own', label: 'Yours', content: <OwnRules /> },
          { path: '/rules/rejected', label: 'Rejected', content: <RejectedRules /> },
          { path: '/rules/imported', label: 'Brill’s files', content: <BrillFilesTab /> },
          { path: '/rules/settings', label: 'How they are learned', content: <TaggerSettings /> },
        ]}
      />
      {draft && <RuleEditor draft={draft} />}
    </>
  );
}
