import { useEffect, type ReactNode } from 'react';
import { Link, useParams, useRouter } from 'wouter';
import type { ManualPage } from '../../../build/manual';
import './guide.css';

const PAGES = import.meta.glob<ManualPage>('/docs/*.md', { eager: true, import: 'default' });
const PICTURES = import.meta.glob<string>('/docs/**/*.png', { eager: true, import: 'default' });

/** The pages that a linguist needs. The others are reached by links in these. */
const LISTED = [
  'guide',
  'keys',
  'search',
  'data',
  'formats',
  'running-text',
  'field-formats',
  'projection',
  'evaluation',
  'methods',
];

const pageNamed = (name: string): ManualPage | undefined => PAGES[`/docs/${name}.md`];

function Contents({ current }: { current: string }): ReactNode {
  return (
    <nav aria-label="Contents">
      {[...new Set([...LISTED, current])].map((name) => (
        <div key={name}>
          <Link href={`/guide/${name}`} aria-current={name === current ? 'page' : undefined}>
            {pageNamed(name)?.title}
          </Link>
          {name === current && (
            <ul>
              {pageNamed(name)?.sections.map(({ id, title }) => (
                <li key={id}>
                  <Link href={`/guide/${name}/${id}`}>{title}</Link>
                </li>
              ))}
            </ul>
          )}
        </div>
      ))}
    </nav>
  );
}

export function GuidePage(): ReactNode {
  const { page = '', section } = useParams<{ page?: string; section?: string }>();
  const { base } = useRouter();
  const name = pageNamed(page) ? page : 'guide';
  const html = (pageNamed(name)?.html ?? '')
    .replaceAll('href="manual:', `href="#${encodeURI(base)}/guide/`)
    .replace(/(?<=src=")picture:([^"]+)/g, (_, file: string) => PICTURES[`/docs/${file}`]);
  useEffect(() => {
    const heading = document.getElementById(`manual-${section}`) ?? document.querySelector<HTMLElement>('.guide h1');
    heading?.scrollIntoView();
    heading?.focus();
  }, [name, section]);
  return (
    <>
      {base === '' && (
        <header className="masthead">
          <Link href="/" className="brand">
            Brillig
          </Link>
        </header>
      )}
      <main className="guide">
        <Contents current={name} />
        {/* The HTML is made from our own docs at build time. */}
        <article tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />
      </main>
    </>
  );
}
