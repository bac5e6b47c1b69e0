import { Fragment, type ReactNode } from 'react';
import { Dialog } from '../ui/Dialog';
import type { Action } from './action';
import { keysShown } from './keys';
import { ACTIONS } from './list';

type Line = [keys: string[], does: string];

/** These type or choose a value, which is no action that could be chosen from a list. */
const TYPING: Line[] = [
  [['2', '3', '4', '5'], 'Take that choice (1 keeps what is shown)'],
  [['a…z'], 'Type a value, then Enter; Escape gives up'],
  [['Space'], 'List all the tags, or edit the value'],
  [['Alt+letter'], 'The tag with that key (see Settings, Tags)'],
  [['Tab'], 'Next layer; from the last, leave the table'],
];

const COLUMNS: Action['group'][][] = [
  ['Tagging', 'Word', 'Sentence'],
  ['Moving', 'Check words', 'Everywhere'],
];

export function Keys({ keys }: { keys: string[] }): ReactNode {
  return keys.map((key) => (
    <Fragment key={key}>
      <kbd>{key}</kbd>{' '}
    </Fragment>
  ));
}

function Group({ group }: { group: Action['group'] }): ReactNode {
  const actions = ACTIONS.filter((action) => action.group === group && action.keys?.length);
  const lines = actions.map((action): Line => [keysShown(action), action.label]);
  return (
    <section>
      <h3>{group}</h3>
      <table className="key-table">
        <tbody>
          {(group === 'Tagging' ? [...TYPING, ...lines] : lines).map(([keys, does]) => (
            <tr key={does}>
              <th scope="row">
                <Keys keys={keys} />
              </th>
              <td>{does}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function KeyList({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" onClose={onClose} wide>
      <div className="columns">
        {COLUMNS.map((groups) => (
          <div key={groups[0]} className="stack">
            {groups.map((group) => (
              <Group key={group} group={group} />
            ))}
          </div>
        ))}
      </div>
      <small>On a Mac, ⌘ does the work of Ctrl. The keys are the same on every keyboard layout.</small>
    </Dialog>
  );
}
