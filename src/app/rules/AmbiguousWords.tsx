import { Fragment, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { foldedKey } from '../../corpus/key';
import type { WordReadings } from '../../project/grammar/words';
import type { Example, ListedFinding } from '../../worker/jobs/grammar';
import { useProject } from '../project/store';
import { Field } from '../ui/fields';
import { counted, number } from '../ui/format';
import { Empty } from '../ui/Notice';
import { Tag, Word } from '../ui/Tag';
import { ExampleLine, FindingRow } from './FindingRow';
import { Fold } from './Fold';
import { useIsKept } from './RuleActions';
import { useStudy } from './use-study';

const MOST_SHOWN = 12;
const PATH = '/rules/words';

interface Entry extends WordReadings<ListedFinding, Example> {
  path: string;
}

function AmbiguousWord({ entry: { word, count, readings, path } }: { entry: Entry }): ReactNode {
  const isKept = useIsKept();
  const rowsOf = ({ tag, contexts, example }: Entry['readings'][number], reading: number): ReactNode => {
    const kept = contexts.filter(({ rule }) => isKept(rule));
    if (kept.length === 0) {
      return (
        <tr key={tag}>
          <td colSpan={3}>
            <Tag name={tag} /> <span className="muted">in no context that stands out</span>
            <ExampleLine example={example} />
          </td>
        </tr>
      );
    }
    return kept.map((context, at) => (
      <FindingRow
        key={`${tag} ${context.when}`}
        finding={context}
        path={`${path}${reading}/${at}`}
        closedPath={PATH}
        figures={`${number(context.right)} of ${number(context.right + context.wrong)}`}
      >
        <Tag name={tag} /> when {context.when}
      </FindingRow>
    ));
  };
  return (
    <section className="finding-group">
      <div className="row">
        <h2 className="headword">
          <Word form={word} />
        </h2>
        <span>
          {counted(count, 'use')}:{' '}
          {readings.map(({ tag, count }, at) => (
            <Fragment key={tag}>
              {at > 0 && ', '}
              <Tag name={tag} /> {number(count)}
            </Fragment>
          ))}
        </span>
      </div>
      <table className="findings" aria-label={`The contexts of ${word}`}>
        <tbody>{readings.map(rowsOf)}</tbody>
      </table>
    </section>
  );
}

export function AmbiguousWords(): ReactNode {
  const job = useStudy(
    'study.ambiguousWords',
    'Looking for ambiguous words',
    useProject((state) => state.row?.learningClock),
  );
  const [location] = useLocation();
  const [filter, setFilter] = useState('');
  if (!job.result) return job.waiting;
  if (job.result.length === 0) {
    return (
      <Empty title="No ambiguous words yet">
        <p>
          A word appears here once you have given it two tags several times each.{' '}
          <Link href="/annotate">Approve more sentences</Link>.
        </p>
      </Empty>
    );
  }
  const entries = job.result
    .map((entry, index) => ({ ...entry, path: `${PATH}/${index}/` }))
    .filter(({ word }) => foldedKey(word).startsWith(foldedKey(filter.trim())));
  const rest = entries.slice(MOST_SHOWN);
  const list = (some: Entry[]): ReactNode => some.map((entry) => <AmbiguousWord key={entry.word} entry={entry} />);
  return (
    <div className="stack grammar">
      <p>
        The common words that have several tags, and the contexts that decide between them. “24 of 25” means that the
        word stands in that context 25 times, and has that tag in 24.
      </p>
      <div className="row pattern">
        <Field bare label="Find a word" placeholder="Find a word" value={filter} onChange={setFilter} />
      </div>
      {entries.length === 0 && <p className="muted">No common word with several tags starts like that.</p>}
      {list(entries.slice(0, MOST_SHOWN))}
      {rest.length > 0 && (
        <Fold summary={counted(rest.length, 'more word')} open={rest.some(({ path }) => location.startsWith(path))}>
          {list(rest)}
        </Fold>
      )}
    </div>
  );
}
