import type { ReactNode } from 'react';
import type { Condition, Feature } from '../../rules/rule';
import { withoutAffixHyphens } from '../../rules/phrases';
import { namesTag } from '../../rules/tags';
import { useProject } from '../project/store';
import { Field, including, Select, TagSelect, type Options } from '../ui/fields';

const PLACES: Options<string> = [
  ['0', 'the word'],
  ['-1', 'the previous word'],
  ['1', 'the next word'],
  ['-2', 'the word two before'],
  ['2', 'the word two after'],
  ['-2,-1', 'one of the previous two'],
  ['1,2', 'one of the next two'],
  ['-3,-2,-1', 'one of the previous three'],
  ['1,2,3', 'one of the next three'],
];

export const FEATURE_NAMES: Record<Feature, string> = {
  word: 'is',
  tag: 'is tagged',
  suffix: 'ends in',
  prefix: 'starts with',
  infix: 'has the infix',
  contains: 'contains',
  stemTag: 'has a stem that can be',
  capitalised: 'is capitalised',
  reduplicated: 'is reduplicated',
  deleteSuffix: 'is a known word plus the suffix',
  deletePrefix: 'is a known word plus the prefix',
  addSuffix: 'makes a known word with the suffix',
  addPrefix: 'makes a known word with the prefix',
  seenAfter: 'is seen somewhere after',
  seenBefore: 'is seen somewhere before',
};

const TESTS = [...Object.entries(FEATURE_NAMES), ['edge', 'is outside the sentence']] as [Feature | 'edge', string][];

export function needsValue({ feature }: Condition): boolean {
  return feature !== 'capitalised' && feature !== 'reduplicated';
}

interface ConditionProps {
  condition: Condition;
  number: number;
  onChange: (condition: Condition | undefined) => void;
}

function ValueField({ condition, number, onChange }: ConditionProps): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const { feature, value } = condition;
  if (value === null || !needsValue(condition)) return null;
  const field = {
    bare: true,
    label: `Condition ${number}: value`,
    value,
    onChange: (typed: string) => onChange({ ...condition, value: typed }),
  };
  if (namesTag(condition)) return <TagSelect {...field} none="Choose…" tagset={tagset} />;
  return (
    <Field {...field} className="words" onBlur={() => field.onChange(withoutAffixHyphens(feature, value.trim()))} />
  );
}

export function ConditionRow(props: ConditionProps): ReactNode {
  const { condition, number, onChange } = props;
  const { feature, offsets, value } = condition;
  function chooseTest(test: Feature | 'edge'): void {
    if (test === 'edge') return onChange({ feature: 'tag', offsets, value: null });
    const changed = { feature: test, offsets, value };
    const keepsValue = needsValue(changed) && namesTag(changed) === namesTag(condition);
    onChange({ ...changed, value: keepsValue ? (value ?? '') : '' });
  }
  return (
    <div className="row pattern">
      <span>{number === 1 ? 'When' : 'and'}</span>
      <Select
        bare
        label={`Condition ${number}: which word`}
        value={offsets.join()}
        options={including(offsets.join(), PLACES)}
        onChange={(place) => onChange({ ...condition, offsets: place.split(',').map(Number) })}
      />
      <Select
        bare
        label={`Condition ${number}: test`}
        value={value === null ? 'edge' : feature}
        options={TESTS}
        onChange={chooseTest}
      />
      <ValueField {...props} />
      <button
        type="button"
        className="quiet"
        aria-label={`Remove condition ${number}`}
        onClick={() => onChange(undefined)}
      >
        Remove
      </button>
    </div>
  );
}
