import type { ReactNode } from 'react';
import {
  DEFAULT_TAGGER_SETTINGS,
  type Cn2Settings,
  type TaggerSettings as Settings,
  type TemplateGroup,
} from '../../tagging/settings';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { Check, CheckList, NumberField, Select, type Options } from '../ui/fields';
import { METHOD_LABELS, METHOD_NAMES } from '../../tagging/methods/labels';

const GROUPS: Options<TemplateGroup> = [
  ['affixes', 'A new word’s prefix, suffix or both'],
  ['inside', 'Letters and infixes inside a new word, and reduplication'],
  ['stems', 'A known word that remains when an affix is removed or added'],
  ['pairs', 'Words that a new word has been seen beside'],
  ['tags', 'The tags nearby'],
  ['words', 'The words nearby, and the word itself'],
];

const LABEL = 'change the tagger’s settings';

function change(fields: Partial<Settings>): void {
  editPart(LABEL, 'settings', (settings) => ({ ...settings, ...fields }));
}

function changeCn2(fields: Partial<Cn2Settings>): void {
  editPart(LABEL, 'settings', (settings) => ({ ...settings, cn2: { ...settings.cn2, ...fields } }));
}

function RuleSettings({ settings }: { settings: Settings }): ReactNode {
  return (
    <section className="card stack">
      <h2>Learning rules</h2>
      <div className="row fields">
        <NumberField
          label="Lowest score, word rules"
          value={settings.lexicalThreshold}
          min={1}
          max={1000}
          onSave={(lexicalThreshold) => change({ lexicalThreshold })}
        />
        <NumberField
          label="Lowest score, context rules"
          value={settings.contextualThreshold}
          min={1}
          max={1000}
          onSave={(contextualThreshold) => change({ contextualThreshold })}
        />
        <NumberField
          label="Longest affix"
          value={settings.affixLength}
          min={1}
          max={12}
          onSave={(affixLength) => change({ affixLength })}
        />
      </div>
      <small>
        A rule’s score is the errors that it fixes less those that it makes. A higher limit gives fewer and surer rules.
      </small>
      <CheckList
        label="Rules may look at"
        options={GROUPS}
        values={settings.templateGroups}
        onChange={(templateGroups) => change({ templateGroups })}
      />
    </section>
  );
}

function Cn2Fields({ cn2 }: { cn2: Cn2Settings }): ReactNode {
  return (
    <section className="card stack">
      <h2>CN2</h2>
      <div className="row fields">
        <NumberField
          label="Neighbours a side"
          value={cn2.window}
          min={1}
          max={10}
          onSave={(window) => changeCn2({ window })}
        />
        <NumberField
          label="Star size"
          value={cn2.starSize}
          min={1}
          max={10}
          onSave={(starSize) => changeCn2({ starSize })}
        />
        <NumberField
          label="Significance threshold"
          value={cn2.significance}
          min={0}
          max={100}
          onSave={(significance) => changeCn2({ significance })}
        />
      </div>
      <Check
        label="Ordered rules"
        hint="The first rule that fits decides. Otherwise all that fit vote."
        checked={cn2.ordered}
        onChange={(ordered) => changeCn2({ ordered })}
      />
      <Check
        label="Look at the word’s own form, shape and affixes too"
        checked={cn2.wordFeatures}
        onChange={(wordFeatures) => changeCn2({ wordFeatures })}
      />
    </section>
  );
}

export function TaggerSettings(): ReactNode {
  const settings = useProject((state) => state.parts.settings);
  const { method } = settings;
  const { about, learns } = METHOD_LABELS[method];
  return (
    <div className="stack form-column">
      <Select
        label="Method"
        hint={about}
        value={method}
        options={METHOD_NAMES.map((each) => [each, METHOD_LABELS[each].label])}
        onChange={(chosen) => change({ method: chosen })}
      />
      {learns === 'brill-rules' && <RuleSettings settings={settings} />}
      {learns === 'cn2-rules' && <Cn2Fields cn2={settings.cn2} />}
      <div className="row">
        <button onClick={() => change(DEFAULT_TAGGER_SETTINGS)}>Back to the defaults</button>
        <small>The tagger relearns after each change.</small>
      </div>
    </div>
  );
}
