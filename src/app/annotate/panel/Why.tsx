import type { Remote } from 'comlink';
import { useCallback, type ReactNode } from 'react';
import type { WordLayer } from '../../../corpus/layers';
import type { StoredSentence } from '../../../project/stored-sentence';
import { anyOf } from '../../../rules/wording';
import type { Explanation } from '../../../tagging/tagger';
import type { LiveTagger } from '../../../worker/live-tagger';
import { isDecided, type ShownValue, type ShownWord } from '../../../workspace/shown';
import { useProject } from '../../project/store';
import { useJobResult } from '../../project/use-job';
import { useTaggerAnswer } from '../../project/use-tagger';
import { Tag, Word } from '../../ui/Tag';
import { Value } from '../grid/Value';
import { useAnnotate } from '../store';
import { countsInWords, shapeInWords } from './reasons';
import { StepText } from './StepText';

export interface WordProps {
  sentence: StoredSentence;
  word: ShownWord;
}

const SOURCES: Partial<Record<ShownValue['source'], string>> = {
  yours: 'You set this, and nothing overrides it.',
  decided: 'This was accepted with its sentence, or came decided from a file.',
  draft: 'This is a draft from the imported file.',
  guess: 'Only a guess: the tagger has learned next to nothing yet.',
};

function NewWord({ word }: Pick<WordProps, 'word'>): ReactNode {
  const projectId = useProject((state) => state.id);
  const { value: tag, source } = word.values.tag;
  const input = tag && source === 'suggested' ? { projectId, form: word.token.form, tag } : undefined;
  const { result, running } = useJobResult('read.similarWords', input);
  if (!input || running) return <li>A new word.</li>;
  return <li>A new word: {result ? shapeInWords(result, input.tag) : 'judged by its spelling and its neighbours.'}</li>;
}

function Projection({ sentence: { translation }, word }: WordProps): ReactNode {
  const { tag, link } = word.token;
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

function Votes({ steps }: Pick<Explanation, 'steps'>): ReactNode {
  const isOpen = useAnnotate((state) => state.areVotesOpen);
  return (
    <details open={isOpen} onToggle={(event) => useAnnotate.setState({ areVotesOpen: event.currentTarget.open })}>
      <summary>How the models voted</summary>
      <ul>
        {steps.map((step, index) => (
          <li key={index}>
            <StepText step={step} />
          </li>
        ))}
      </ul>
    </details>
  );
}

function TagReasons({ sentence, word, explanation }: WordProps & { explanation: Explanation }): ReactNode {
  const { counts, otherCaseCounts, dictionaryTags, analyserTags, steps } = explanation;
  const shown = word.values.tag;
  const [isSuggested, last] = [shown.source === 'suggested', steps.at(-1)];
  const ownRule = steps.findLast((step) => step.stage === 'rule' && step.list === 'own');
  const hasRelearned = (isSuggested || shown.source === 'guess') && last !== undefined && last.tag !== shown.value;
  const isUnusual = isSuggested && !ownRule && counts.length > 0 && counts[0].tag !== shown.value;
  return (
    <>
      <ul>
        {SOURCES[shown.source] && !hasRelearned && <li>{SOURCES[shown.source]}</li>}
        {counts.length > 0 && <li>Tagged {countsInWords(counts)}.</li>}
        {counts.length + dictionaryTags.length === 0 && (
          <NewWord key={`${word.token.form} ${shown.value}`} word={word} />
        )}
        {otherCaseCounts.length > 0 && <li>With other capitals, tagged {countsInWords(otherCaseCounts)}.</li>}
        {dictionaryTags.length > 0 && <li>The dictionary has {anyOf(dictionaryTags)}.</li>}
        {analyserTags.length > 0 && <li>Its roots and affixes allow {anyOf(analyserTags)}.</li>}
        {word.token.origin === 'projected' && <Projection sentence={sentence} word={word} />}
        {isUnusual && (
          <li>
            Its neighbours and its spelling point to <Tag name={shown.value} /> here.
          </li>
        )}
        {ownRule && (
          <li>
            <StepText step={ownRule} />
          </li>
        )}
        {hasRelearned && (
          <li className="muted">
            The tagger has relearned since it suggested this, and would now say <Tag name={last.tag} />.
          </li>
        )}
      </ul>
      {!isDecided(shown) && shown.source !== 'guess' && shown.source !== 'none' && <Votes steps={steps} />}
    </>
  );
}

function Heading({ word, layer }: Pick<WordProps, 'word'> & { layer: 'tag' | WordLayer }): ReactNode {
  const value = word.values[layer]?.value;
  return (
    <h2>
      Why {value ? <Value layer={layer} value={value} /> : `no ${layer}`} for <Word form={word.token.form} />?
    </h2>
  );
}

export function WhyTag({ sentence, word }: WordProps): ReactNode {
  const { at } = word;
  const explanation = useTaggerAnswer(
    useCallback((tagger: Remote<LiveTagger>) => tagger.explain(sentence, at), [sentence, at]),
  );
  return (
    <section className="why">
      <Heading word={word} layer="tag" />
      {explanation && <TagReasons sentence={sentence} word={word} explanation={explanation} />}
    </section>
  );
}

export function WhyLayer({ sentence, word, layer }: WordProps & { layer: WordLayer }): ReactNode {
  const { at, values } = word;
  const reasons = useTaggerAnswer(
    useCallback((tagger: Remote<LiveTagger>) => tagger.explainLayers(sentence, at), [sentence, at]),
  );
  const reason = SOURCES[values[layer]?.source ?? 'none'] ?? reasons?.[layer];
  return (
    <section className="why">
      <Heading word={word} layer={layer} />
      <ul>{reason && <li>{reason}</li>}</ul>
    </section>
  );
}
