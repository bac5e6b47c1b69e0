import type { ReactNode } from 'react';
import { useProject } from '../project/store';
import { LearnedPairs } from '../translation/LearnedPairs';
import { TagTable } from '../translation/TagTable';
import { TabbedPage, Sections, type Tab } from '../ui/TabbedPage';
import { Lemmas } from './Lemmas';
import { ListEditor } from './ListEditor';
import { TryWord } from './TryWord';
import { VerbGroups } from './VerbGroups';
import { Words } from './Words';

const MORPHOLOGY: Tab[] = [
  { path: '/lexicon/morphology', label: 'Try a word', content: <TryWord /> },
  { path: '/lexicon/morphology/roots', label: 'Roots', content: <ListEditor name="roots" /> },
  { path: '/lexicon/morphology/affixes', label: 'Affix rules', content: <ListEditor name="affixes" /> },
  { path: '/lexicon/morphology/morphemes', label: 'Morphemes', content: <ListEditor name="morphemes" /> },
  { path: '/lexicon/morphology/verbs', label: 'Verb groups', content: <VerbGroups /> },
];

const TRANSLATIONS: Tab[] = [
  { path: '/lexicon/translations', label: 'Learned word pairs', content: <LearnedPairs /> },
  {
    path: '/lexicon/translations/dictionary',
    label: 'Your bilingual dictionary',
    content: <ListEditor name="bilingual" />,
  },
  { path: '/lexicon/translations/tags', label: 'Their tags and yours', content: <TagTable /> },
];

const TABS: Tab[] = [
  { path: '/lexicon', label: 'Words', content: <Words /> },
  { path: '/lexicon/dictionary', label: 'Dictionary', content: <ListEditor name="dictionary" /> },
  { path: '/lexicon/morphology', label: 'Morphology', content: <Sections label="Morphology" tabs={MORPHOLOGY} /> },
  {
    path: '/lexicon/translations',
    label: 'Translations',
    content: <Sections label="Translations" tabs={TRANSLATIONS} />,
  },
];

const LEMMAS: Tab = { path: '/lexicon/lemmas', label: 'Lemmas', content: <Lemmas /> };

export function LexiconPage(): ReactNode {
  const hasLemmas = useProject((state) => state.parts.layers.includes('lemma'));
  return <TabbedPage title="Lexicon" tabs={hasLemmas ? TABS.toSpliced(1, 0, LEMMAS) : TABS} />;
}
