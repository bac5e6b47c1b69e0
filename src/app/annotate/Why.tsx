import { useCallback, type ReactNode } from 'react';
import type { Remote } from 'comlink';
import { Link } from 'wouter';
import { ruleInWords } from '../../rules/wording';
import type { StoredSentence } from '../../project/stored-sentence';
import type { Explanation, RuleList, Step } from '../../tagging/tagger';
import type { LiveTagger } from '../../worker/live-tagger';
import { useTaggerAnswer } from '../project/use-tagger';
import { cn2Path } from '../rules/cn2-path';
import { chance, number } from '../ui/format';
import { Tag, Word } from '../ui/Tag';
import { type Shown } from '../../workspace/shown';
import { useProject } from '../project/store';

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

function StepText({ step }: { step: Step }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const tag = <Tag name={step.tag} />;
  switch (step.stage) {
    case 'fixed':
      return <>You set {tag}, and nothing overrides that.</>;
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

function Knowledge({ explanation }: { explanation: Explanation }): ReactNode {
  const { counts, dictionaryTags, analyserTags } = explanation;
  return (
    <>
      <li>
        {counts.length === 0 ? 'The word is in no approved training sentence.' : 'Learned as '}
        {counts.slice(0, 5).map(({ tag, count }, at) => (
          <span key={tag}>
            {at > 0 && ', '}
            <Tag name={tag} /> ×{number(count)}
          </span>
        ))}
      </li>
      {dictionaryTags.length > 0 && <li>The dictionary has {dictionaryTags.join(', ')}.</li>}
      {analyserTags.length > 0 && <li>Its roots and affixes allow {analyserTags.join(', ')}.</li>}
    </>
  );
}

function Origin({ sentence, at }: { sentence: StoredSentence; at: number }): ReactNode {
  const { tag, origin, link } = sentence.tokens[at];
  const { translation } = sentence;
  if (origin === 'draft')
    return (
      <li>
        <Tag name={tag} /> is a draft from the imported file.
      </li>
    );
  if (origin !== 'projected') return null;
  if (!translation || link?.source === undefined)
    return (
      <li>
        Other translated sentences suggest <Tag name={tag} />.
      </li>
    );
  return (
    <li>
      It is linked to <Word form={translation.forms[link.source]} /> (<Tag name={translation.tags[link.source]} />) in
      the translation; the projected tag is <Tag name={tag} />.
    </li>
  );
}

export function Why({ sentence, at, shown }: { sentence: StoredSentence; at: number; shown: Shown }): ReactNode {
  const explanation = useTaggerAnswer(
    useCallback((tagger: Remote<LiveTagger>) => tagger.explain(sentence, at), [sentence, at]),
  );
  const outcome = explanation?.steps.at(-1)?.tag;
  const hasRelearned =
    outcome !== undefined && shown.tag !== undefined && outcome !== shown.tag && shown.source !== 'draft';
  return (
    <section className="why">
      <h2>
        Why {shown.tag === undefined ? 'this tag' : <Tag name={shown.tag} />} for{' '}
        <Word form={sentence.tokens[at].form} />?
      </h2>
      {explanation && (
        <ul>
          {hasRelearned && <li className="muted">The tagger has relearned since it suggested this. Now it reasons:</li>}
          <Knowledge explanation={explanation} />
          <Origin sentence={sentence} at={at} />
          {explanation.steps.map((step, index) => (
            <li key={index}>
              <StepText step={step} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
