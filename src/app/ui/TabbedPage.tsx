import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';

export interface Tab {
  path: string;
  label: string;
  content: ReactNode;
}

/** The first tab is the current one when no other matches the address. */
export function useCurrentTab(tabs: Tab[]): Tab {
  const [location] = useLocation();
  return tabs.findLast(({ path }) => location.startsWith(path)) ?? tabs[0];
}

/** A page whose parts each have a URL. */
export function TabbedPage({ title, tabs }: { title: string; tabs: Tab[] }): ReactNode {
  const current = useCurrentTab(tabs);
  return (
    <main className="page">
      <div className="page-head">
        <h1>{title}</h1>
        <nav aria-label={title} className="tabs">
          {tabs.map((tab) => (
            <Link key={tab.path} href={tab.path} aria-current={tab === current ? 'page' : undefined}>
              {tab.label}
            </Link>
          ))}
        </nav>
      </div>
      <div className="page-body stack" key={current.path}>
        {current.content}
      </div>
    </main>
  );
}
