import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ruleInWords } from '../../../rules/wording';
import type { RuleList, Step } from '../../../tagging/tagger';
import { useProject } from '../../project/store';
import { cn2Path } from '../../rules/cn2-path';
import { chance } from '../../ui/format';
import { Tag, Word } from '../../ui/Tag';

const LEXICON_REASONS = {
  commonest: 'its commonest tag',
  dictionary: 'the dictionary’s first choice',
  analyser: 'as its root and affixes suggest',
  noun: 'as for any new word',
  'proper-noun': 'as for any new word with a capital',
  default: 'the best guess for a new word',
};

const RULE_LISTS: Record<RuleList, [name: string, path: string]> = {
  lexical: ['Word rule', '/rules/learned/lexical'],
  contextual: ['Context rule', '/rules/learned/contextual'],
  'imported-lexical': ['Imported word rule', '/rules/imported/lexical'],
  'imported-contextual': ['Imported context rule', '/rules/imported/contextual'],
  own: ['Your rule', '/rules/own/rule'],
};

/** One thing that a model did to a word's tag. */
export function StepText({ step }: { step: Step }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const tag = <Tag name={step.tag} />;
  switch (step.stage) {
    case 'fixed':
      return <>{tag} is decided, and nothing overrides that.</>;
    case 'lexicon':
      return (
        <>
          It starts as {tag}, {LEXICON_REASONS[step.reason]}.
        </>
      );
    case 'hmm':
      return (
        <>
          The tag-sequence model (HMM) chose {tag} at {chance(step.probability)}
          {step.prefix && (
            <>
              ; the word starts with <Word form={`${step.prefix}-`} />
            </>
          )}
          {step.suffix && (
            <>
              ; the word ends in <Word form={`-${step.suffix}`} />
            </>
          )}
          .
        </>
      );
    case 'rule': {
      const [name, path] = RULE_LISTS[step.list];
      return (
        <>
          <Link href={`${path}/${step.index}`}>
            {name} {step.index + 1}
          </Link>{' '}
          made it {tag}: {ruleInWords(step.rule, tagset)}.
        </>
      );
    }
    case 'cn2':
      return (
        <>
          <Link href={cn2Path(step)}>A rule for {step.scheme.length > 0 ? step.scheme.join(' or ') : 'new words'}</Link>{' '}
          chose {tag}: {step.wording}.
        </>
      );
    case 'no-cn2-rule':
      return <>No CN2 rule applies here, so it stays {tag}.</>;
    case 'crf':
      return (
        <>
          The spelling-and-context model (CRF) chose {tag} at {chance(step.probability)}.
        </>
      );
    case 'vote':
      return <>The vote went to {tag}.</>;
    case 'other-uses':
      return <>Weighed with the word’s other uses in your unapproved text, it is {tag}.</>;
    case 'hint':
      return (
        <>
          Evidence from translations changed <Tag name={step.from} /> to {tag}.
        </>
      );
  }
}
