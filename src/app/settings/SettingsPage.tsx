import type { ReactNode } from 'react';
import { BackupSettings } from '../backup/BackupSettings';
import { TabbedPage, type Tab } from '../ui/TabbedPage';
import { DisplaySettings } from './DisplaySettings';
import { MetadataFields } from './MetadataFields';
import { ProjectSettings } from './ProjectSettings';
import { TaggerSettings } from './TaggerSettings';
import { TagsetEditor } from './TagsetEditor';
import { TokenizerSettings } from './TokenizerSettings';

const TABS: Tab[] = [
  { path: '/settings', label: 'Project', content: <ProjectSettings /> },
  { path: '/settings/about', label: 'About the corpus', content: <MetadataFields /> },
  { path: '/settings/tags', label: 'Tags', content: <TagsetEditor /> },
  { path: '/settings/splitting', label: 'Splitting text', content: <TokenizerSettings /> },
  { path: '/settings/tagger', label: 'Tagger', content: <TaggerSettings /> },
  { path: '/settings/display', label: 'Display', content: <DisplaySettings /> },
  { path: '/settings/backup', label: 'Backup', content: <BackupSettings /> },
];

export function SettingsPage(): ReactNode {
  return <TabbedPage title="Settings" tabs={TABS} />;
}
