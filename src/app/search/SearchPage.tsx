import type { ReactNode } from 'react';
import { TabbedPage } from '../ui/TabbedPage';
import { Mistakes } from './Mistakes';
import { QueryForm } from './QueryForm';
import { Results } from './Results';
import './search.css';

const IN_CONTEXT = (
  <>
    <QueryForm />
    <Results />
  </>
);

export function SearchPage(): ReactNode {
  return (
    <TabbedPage
      title="Search"
      tabs={[
        { path: '/search', label: 'Words in context', content: IN_CONTEXT },
        { path: '/search/mistakes', label: 'Likely mistakes', content: <Mistakes /> },
      ]}
    />
  );
}
