import { Fragment, useRef, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useKeptFocus } from './use-kept-focus';

export interface Tab {
  path: string;
  label: string;
  content: ReactNode;
}

/** The first tab is the current one when no other matches the address. */
function useCurrentTab(tabs: Tab[]): Tab {
  const [location] = useLocation();
  return tabs.findLast(({ path }) => location.startsWith(path)) ?? tabs[0];
}

function TabLinks({ tabs }: { tabs: Tab[] }): ReactNode {
  const current = useCurrentTab(tabs);
  return tabs.map((tab) => (
    <Link key={tab.path} href={tab.path} aria-current={tab === current ? 'page' : undefined}>
      {tab.label}
    </Link>
  ));
}

/** A page whose parts each have a URL. */
export function TabbedPage({ title, tabs }: { title: string; tabs: Tab[] }): ReactNode {
  const current = useCurrentTab(tabs);
  const page = useRef<HTMLElement>(null);
  useKeptFocus(page);
  return (
    <main className="page" ref={page}>
      <div className="page-head">
        <h1>{title}</h1>
        <nav aria-label={title} className="tabs">
          <TabLinks tabs={tabs} />
        </nav>
      </div>
      <div className="page-body stack" key={current.path}>
        {current.content}
      </div>
    </main>
  );
}

/** The parts of one tab of a page. */
export function Sections({ label, tabs }: { label: string; tabs: Tab[] }): ReactNode {
  const current = useCurrentTab(tabs);
  return (
    <>
      <nav aria-label={label} className="sections row">
        <TabLinks tabs={tabs} />
      </nav>
      <Fragment key={current.path}>{current.content}</Fragment>
    </>
  );
}
