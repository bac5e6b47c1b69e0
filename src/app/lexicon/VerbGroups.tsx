import type { Remote } from 'comlink';
import { useCallback, type ReactNode } from 'react';
import type { VerbGroupSettings } from '../../corpus/word-lists';
import type { LiveTagger } from '../../worker/live-tagger';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { useTaggerAnswer } from '../project/use-tagger';
import { CheckList, Select } from '../ui/fields';

const PARTS = [
  ['main', 'Main verbs'],
  ['copula', 'Copulas'],
  ['auxiliary', 'Auxiliaries'],
  ['passedOver', 'Passed over: particles, negation, conjunctions'],
] as const;

export function VerbGroups(): ReactNode {
  const { tagset, verbGroups } = useProject((state) => state.parts);
  const defaults = useTaggerAnswer(
    useCallback((tagger: Remote<LiveTagger>) => tagger.defaultVerbGroups(tagset), [tagset]),
  );
  const settings = verbGroups ?? defaults;
  if (!settings) return null;
  const change = (fields: Partial<VerbGroupSettings>): void =>
    editPart('change the verb groups', 'verbGroups', (old) => ({ ...(old ?? settings), ...fields }));
  const options = tagset.tags.map(({ name }) => [name, name] as const);
  return (
    <div className="stack text-column">
      <p>
        In a run of verbs, one is the main verb or copula and the rest are auxiliaries. The table shows their features
        together, and the tagger takes a word’s place in its group as evidence.
      </p>
      {PARTS.map(([part, label]) => (
        <CheckList
          key={part}
          inline
          label={label}
          options={options}
          values={settings[part]}
          onChange={(tags) => change({ [part]: tags })}
        />
      ))}
      <div className="row fields">
        <Select
          label="The main verb comes"
          value={settings.direction}
          options={[
            ['main-first', 'First'],
            ['main-last', 'Last'],
          ]}
          onChange={(direction) => change({ direction })}
        />
        {verbGroups && (
          <button onClick={() => editPart('change the verb groups', 'verbGroups', () => null)}>
            Follow the Universal tags again
          </button>
        )}
      </div>
    </div>
  );
}
