import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import { affixNotation, bySize, capitalInWords, ruleOfPattern, shapeInWords, type Pattern } from '../../rules/pattern';
import { WordLink } from '../lexicon/WordLink';
import { useProject } from '../project/store';
import { number, percent } from '../ui/format';
import { Empty } from '../ui/Notice';
import { Tag, Word } from '../ui/Tag';
import { RuleActions, useIsKept } from './RuleActions';
import { useStudy } from './use-study';

const MOST_EXAMPLES = 4;
const MOST_EXCEPTIONS = 3;

function Words({ words }: { words: { word: string; tag?: string }[] }): ReactNode {
  return words.map(({ word, tag }, at) => (
    <Fragment key={word}>
      {at > 0 && ', '}
      <WordLink word={word} />
      {tag && (
        <small>
          &nbsp;
          <Tag name={tag} />
        </small>
      )}
    </Fragment>
  ));
}

function PatternRow({ pattern }: { pattern: Pattern }): ReactNode {
  const { tag, types, precision, examples, exceptions } = pattern;
  const affix = affixNotation(pattern);
  return (
    <tr>
      <th scope="row" title={`A word that ${shapeInWords(pattern)}`}>
        {affix && <Word form={affix} />} {affix ? <small>{capitalInWords(pattern)}</small> : capitalInWords(pattern)}
      </th>
      <td>
        <Tag name={tag} />
      </td>
      <td className="figure">{number(types)}</td>
      <td className="figure">{percent(precision < 1 ? Math.min(precision, 0.99) : 1)}</td>
      <td>
        <Words words={examples.slice(0, MOST_EXAMPLES).map((word) => ({ word }))} />
      </td>
      <td>
        <Words words={exceptions.slice(0, MOST_EXCEPTIONS)} />
      </td>
      <td className="finding-actions">
        <RuleActions rule={ruleOfPattern(pattern)} noun="pattern" />
      </td>
    </tr>
  );
}

export function Patterns(): ReactNode {
  const job = useStudy(
    'study.patterns',
    'Looking for patterns',
    useProject((state) => state.row?.learningClock),
  );
  const isKept = useIsKept();
  if (!job.result) return job.waiting;
  const patterns = bySize(job.result).filter((pattern) => isKept(ruleOfPattern(pattern)));
  if (patterns.length === 0) {
    return (
      <Empty title="No patterns yet">
        <p>
          A pattern appears once several different words with the same beginning or ending have the same tag.{' '}
          <Link href="/annotate">Approve more sentences</Link>, or see{' '}
          <Link href="/rules/learned">what the tagger has learned</Link>.
        </p>
      </Empty>
    );
  }
  return (
    <div className="stack grammar wide">
      <p>
        The beginnings, endings and capitals that tell a word’s class, counted on the words that you have approved or
        checked. A word that fits two patterns is counted under one. Adopt a pattern, and every new word of that shape
        gets its tag.
      </p>
      <div className="table-frame">
        <table className="patterns" aria-label="Patterns">
          <thead>
            <tr>
              <th>Shape</th>
              <th>Tag</th>
              <th className="figure">Different words</th>
              <th className="figure">With the tag</th>
              <th>Examples</th>
              <th>Exceptions</th>
              <th>
                <span className="unseen">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {patterns.map((pattern) => (
              <PatternRow key={shapeInWords(pattern)} pattern={pattern} />
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
