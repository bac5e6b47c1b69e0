import { useState, type ReactNode } from 'react';
import { bareRule, ruleKey, type Rule } from '../../rules/rule';
import { tagsOfRule } from '../../rules/tags';
import { parseRules, ruleText } from '../../rules/text';
import { ruleInWords } from '../../rules/wording';
import type { Tagset } from '../../corpus/tagset';
import { editPart } from '../project/edit-project';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Concordance } from '../ui/Concordance';
import { Dialog } from '../ui/Dialog';
import { Field } from '../ui/fields';
import { number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { toast } from '../ui/Toast';
import { useSettled } from '../ui/use-settled';
import { ChangedSuggestions } from './ChangedSuggestions';
import { needsValue } from './ConditionRow';
import { editRule, type Draft } from './draft';
import { RuleForm } from './RuleForm';

function textHint({ tags }: Tagset): string {
  const [from = 'A', to = 'B', previous = from] = tags.map(({ name }) => name);
  return `Such as: ${from} -> ${to} if word ends with -te and previous tag is ${previous}. Brill’s notation works too.`;
}

/** Why the rule cannot be saved yet. */
function faultOf(rule: Rule, tagset: Tagset): string | undefined {
  if (rule.to === '') return 'Choose the tag that the rule gives.';
  const unfilled = rule.conditions.findIndex((condition) => needsValue(condition) && condition.value === '');
  if (unfilled >= 0) return `Fill in condition ${unfilled + 1}, or remove it.`;
  const foreign = tagsOfRule(rule).find((tag) => !tagset.tags.some(({ name }) => name === tag));
  return foreign && `${foreign} is not one of this project’s tags.`;
}

/** `place` is that of the own rule that it replaces, or -1. */
function withRule(rules: Rule[], place: number, rule: Rule): Rule[] {
  return rules.toSpliced(place < 0 ? rules.length : place, 1, bareRule(rule));
}

function Preview({ rule, place }: { rule: Rule; place: number }): ReactNode {
  const projectId = useProject((state) => state.id);
  const rules = useProject((state) => state.parts.ownRules);
  const settled = useSettled(rule);
  const job = useJobResult('study.previewRule', { projectId, ownRules: withRule(rules, place, settled) });
  const { result } = job;
  if (!result) return <JobStatus job={job} label="Counting the suggestions that would change" />;
  return (
    <>
      <div className={job.running || settled !== rule ? 'stack tight muted' : 'stack tight'} aria-live="polite">
        <ChangedSuggestions action="Saving it" effect={result} />
        <p>
          Tried on the approved sentences as if they were new, it would <strong>fix {number(result.fixed)}</strong> and{' '}
          <strong>break {number(result.broke)}</strong> of the tagger’s suggestions
          {result.stillWrong > 0 && `, and change ${number(result.stillWrong)} from one wrong tag to another`}.
        </p>
      </div>
      {result.hits.length > 0 && <Concordance label="What the rule would change" hits={result.hits} remarks="Effect" />}
    </>
  );
}

function close(): void {
  editRule(undefined);
}

export function RuleEditor({ draft }: { draft: Draft }): ReactNode {
  const { tagset, ownRules } = useProject((state) => state.parts);
  const [rule, setRule] = useState(draft.rule);
  /** What has been typed in the text form, until the form above is used again. */
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const indexIn = (rules: Rule[]): number =>
    rules.findIndex((other) => draft.replaces && ruleKey(other) === ruleKey(draft.replaces));
  const place = indexIn(ownRules);
  const isTwin = ownRules.some((other, at) => at !== place && ruleKey(other) === ruleKey(rule));
  const fault = typed?.fault ?? faultOf(rule, tagset) ?? (isTwin ? 'You already have this rule.' : undefined);

  function type(text: string): void {
    const { rules, problems } = parseRules(text);
    if (rules.length > 0) setRule(rules[0]);
    setTyped({ text, fault: rules.length > 0 ? undefined : (problems.at(0)?.message ?? 'Type a rule.') });
  }
  function run(): void {
    editPart('save a rule', 'ownRules', (rules) => withRule(rules, indexIn(rules), rule));
    toast('Saved among your rules, which run last and always win.');
    close();
  }
  return (
    <Dialog
      wide
      title={draft.title}
      onClose={close}
      action={{ label: 'Save the rule', run, disabled: fault !== undefined }}
    >
      <RuleForm rule={rule} onChange={(changed) => (setRule(changed), setTyped(undefined))} />
      <Field
        label="Or as text"
        hint={textHint(tagset)}
        dir="ltr"
        value={typed?.text ?? (rule.to === '' ? '' : ruleText(rule))}
        onChange={type}
      />
      <Notice kind={fault ? 'warning' : 'info'}>{fault ?? ruleInWords(rule, tagset)}</Notice>
      {!fault && <Preview rule={rule} place={place} />}
    </Dialog>
  );
}
