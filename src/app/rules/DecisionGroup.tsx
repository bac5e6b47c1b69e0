import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { Decision, Learned } from '../../project/grammar/decisions';
import type { Rule } from '../../rules/rule';
import { capitalised } from '../../rules/wording';
import type { ListedFinding } from '../../worker/jobs/grammar';
import { counted, number } from '../ui/format';
import { cn2Path } from './cn2-path';
import { FindingRow } from './FindingRow';
import { Fold } from './Fold';
import { BrillNotation } from './use-rule-filter';

const MOST_SHOWN = 4;

type Item = ListedFinding & Learned;

export function pathOf({ place }: Learned): string {
  return 'list' in place ? `/rules/learned/${place.list}/${place.index}` : cn2Path(place);
}

interface GroupProps {
  decision: Decision<ListedFinding>;
  showsNotation: boolean;
  isNew: (rule: Rule) => boolean;
  /** Thin rules are shown like the others. */
  showsThin: boolean;
}

/** The main rules that make one decision, with the rest folded away. */
export function DecisionGroup({ decision: { title, rules }, showsNotation, isNew, showsThin }: GroupProps): ReactNode {
  const [location] = useLocation();
  const main = rules.filter(({ isThin }) => showsThin || !isThin).slice(0, MOST_SHOWN);
  const rest = rules.filter((rule) => !main.includes(rule));
  const thin = rest.filter(({ isThin }) => isThin).length;
  const table = (items: Item[]): ReactNode => (
    <table className="findings" aria-label={capitalised(title)}>
      <tbody>
        {items.map((item) => (
          <FindingRow
            key={pathOf(item)}
            finding={item}
            path={pathOf(item)}
            closedPath="/rules/learned"
            figures={
              <>
                {number(item.right)} right
                {item.wrong > 0 && <small>, {number(item.wrong)} wrong</small>}
              </>
            }
          >
            <span className="unseen">{title} </span>when {item.when}{' '}
            {isNew(item.rule) && <span className="mark warn">new</span>}
            {showsNotation && <BrillNotation rule={item.rule} />}
          </FindingRow>
        ))}
      </tbody>
    </table>
  );
  const resting =
    thin === rest.length ? ', on a handful of words each' : thin > 0 ? `, ${thin} on a handful of words` : '';
  return (
    <section className="finding-group">
      <h2>{capitalised(title)}</h2>
      {table(main)}
      {rest.length > 0 && (
        <Fold
          summary={counted(rest.length, 'more rule') + resting}
          open={rest.some((item) => pathOf(item) === location)}
        >
          {table(rest)}
        </Fold>
      )}
    </section>
  );
}
