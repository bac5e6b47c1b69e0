import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useCurrentTab, type Tab } from './TabbedPage';

/** The parts of one tab of a page. */
export function Sections({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  const current = useCurrentTab(tabs);
  return (
    <>
      <nav aria-label={label} className="sections row">
        {tabs.map((tab) => (
          <Link key={tab.path} href={tab.path} aria-current={tab === current ? 'page' : undefined}>
            {tab.label}
          </Link>
        ))}
      </nav>
      <Fragment key={current.path}>{current.content}</Fragment>
    </>
  );
}
