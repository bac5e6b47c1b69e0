import { useState, type ReactNode } from 'react';
import type { Condition, Feature } from '../../rules/rule';
import { typedAffix } from '../../corpus/typed-affix';
import { NAMED_VALUES, withoutAffixHyphens } from '../../rules/phrases';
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
  possibleTag: 'can be',
  commonestTag: 'is most often',
  casing: 'is written so that it',
  verbGroup: 'is placed so that it',
  shorterThan: 'has fewer letters than',
};

const LENGTHS: Options<string> = [...'23456789'].map((length) => [length, length]);

const TESTS = [...Object.entries(FEATURE_NAMES), ['edge', 'is outside the sentence']] as [Feature | 'edge', string][];

export function needsValue({ feature }: Condition): boolean {
  return feature !== 'capitalised' && feature !== 'reduplicated';
}

interface ConditionProps {
  condition: Condition;
  number: number;
  onChange: (condition: Condition | undefined) => void;
}

const AFFIX_TESTS: Feature[] = ['prefix', 'suffix', 'infix', 'contains'];

/** `ku-` is a prefix and `-tti` a suffix, whichever of the affix tests was chosen. */
function asTyped(chosen: Feature, text: string): Pick<Condition, 'feature' | 'value'> {
  const affix = AFFIX_TESTS.includes(chosen) ? typedAffix(text) : undefined;
  return affix
    ? { feature: affix.kind, value: affix.letters }
    : { feature: chosen, value: withoutAffixHyphens(chosen, text) };
}

function TextValue({ condition, label, onChange }: Omit<ConditionProps, 'number'> & { label: string }): ReactNode {
  const { feature, value } = condition;
  /** What is in the box while it is being typed in, and the test that was chosen before. */
  const [typed, setTyped] = useState<{ text: string; chosen: Feature }>();
  function type(text: string): void {
    const chosen = typed?.chosen ?? feature;
    setTyped({ text, chosen });
    onChange({ ...condition, ...asTyped(chosen, text.trim()) });
  }
  // A whole word may have a hyphen at its edge, so here the affix is only offered.
  const affix = feature === 'word' ? typedAffix(value ?? '') : undefined;
  return (
    <>
      <Field
        bare
        label={label}
        className="words"
        value={typed?.text ?? value ?? ''}
        onChange={type}
        onBlur={() => setTyped(undefined)}
      />
      {affix && (
        <button type="button" onClick={() => onChange({ ...condition, feature: affix.kind, value: affix.letters })}>
          Take it as {affix.kind === 'infix' ? 'an' : 'a'} {affix.kind}
        </button>
      )}
    </>
  );
}

function ValueField({ condition, number, onChange }: ConditionProps): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const { feature, value } = condition;
  if (value === null || !needsValue(condition)) return null;
  const label = `Condition ${number}: value`;
  const field = { bare: true, label, value, onChange: (chosen: string) => onChange({ ...condition, value: chosen }) };
  const names = feature === 'shorterThan' ? LENGTHS : NAMED_VALUES[feature];
  if (names) return <Select {...field} options={including(value, [['', 'Choose…'], ...names])} />;
  if (namesTag(condition)) return <TagSelect {...field} none="Choose…" tagset={tagset} />;
  return <TextValue condition={condition} label={label} onChange={onChange} />;
}

function takesText(condition: Condition): boolean {
  const { feature } = condition;
  return needsValue(condition) && !namesTag(condition) && !NAMED_VALUES[feature] && feature !== 'shorterThan';
}

export function ConditionRow(props: ConditionProps): ReactNode {
  const { condition, number, onChange } = props;
  const { feature, offsets, value } = condition;
  function chooseTest(test: Feature | 'edge'): void {
    if (test === 'edge') return onChange({ feature: 'tag', offsets, value: null });
    const changed = { feature: test, offsets, value };
    const keepsValue = [takesText, namesTag].some((takes) => takes(changed) && takes(condition));
    onChange({ ...changed, value: keepsValue ? withoutAffixHyphens(test, value ?? '') : '' });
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
