import type { ReactNode } from 'react';
import { TeamTab } from '../team/TeamTab';
import { AddTranslated } from '../translation/AddTranslated';
import { TabbedPage } from '../ui/TabbedPage';
import { AddText } from './AddText';
import { TextList } from './TextList';

export function TextsPage(): ReactNode {
  return (
    <TabbedPage
      title="Texts"
      tabs={[
        { path: '/texts', label: 'All texts', content: <TextList /> },
        { path: '/texts/add', label: 'Paste', content: <AddText /> },
        { path: '/texts/translated', label: 'With a translation', content: <AddTranslated /> },
        { path: '/texts/team', label: 'Team', content: <TeamTab /> },
      ]}
    />
  );
}
