import { memo, useMemo, type MouseEvent, type ReactNode } from 'react';
import { useRouter } from 'wouter';
import type { Layer } from '../../../corpus/layers';
import { openSentenceOf } from '../../../workspace/state';
import { useProject } from '../../project/store';
import { Select } from '../../ui/fields';
import { useSettled } from '../../ui/use-settled';
import { perform } from '../commands';
import { likelyValues } from '../entry/options';
import { linkTo } from '../grid/Translation';
import { useAnnotate } from '../store';
import { useShownWords } from '../use-shown-words';
import { Analyses } from './Analyses';
import { Elsewhere } from './Elsewhere';
import './panel.css';
import { Palette } from './Palette';
import { WhyLayer, WhyTag, type WordProps } from './Why';

/** The panel follows once the cursor and the typing have rested this long, so that it costs a quick typist nothing. */
const REST_MS = 250;

function LinkChoice({ sentence, word }: WordProps): ReactNode {
  if (!sentence.translation) return null;
  return (
    <Select
      label="Linked word in the translation"
      value={String(word.token.link?.source ?? '')}
      options={[
        ['', 'None'],
        ...sentence.translation.forms.map((form, source) => [String(source), `${source + 1}. ${form}`] as const),
      ]}
      onChange={(source) => perform(linkTo(source === '' ? undefined : Number(source)))}
    />
  );
}

const AboutWord = memo(function AboutWord(props: WordProps & { layer: Layer; clock?: number }): ReactNode {
  const { sentence, word, layer, clock } = props;
  const blind = useProject((state) => state.parts.blind);
  // Looking a word up reads the whole project, which must not hold up the tagger's start.
  const hasTagger = useProject((state) => state.learning.modelClock !== undefined);
  const { at, token } = word;
  return (
    <>
      {token.note && (
        <p className="note" dir="auto">
          Note: {token.note}
        </p>
      )}
      {blind ? (
        <p className="muted">Blind mode is on, so the tagger’s opinion is hidden. Turn it off under Texts, Team.</p>
      ) : (
        <>
          {layer === 'tag' ? <WhyTag {...props} /> : <WhyLayer {...props} layer={layer} />}
          <LinkChoice {...props} />
          <Analyses sentence={sentence} at={at} />
          {hasTagger && <Elsewhere key={`${sentence.id} ${at}`} sentence={sentence} at={at} clock={clock} />}
        </>
      )}
    </>
  );
});

export function Panel(): ReactNode {
  const { base } = useRouter();
  const cursor = useProject((state) => state.cursor);
  const sentence = useProject(openSentenceOf);
  const clock = useProject((state) => state.row?.clock);
  const { words } = useShownWords(sentence);
  const draft = useAnnotate((state) => state.draft);
  const current = useMemo(() => {
    const word = cursor && words[cursor.at];
    return word && sentence && { sentence, word, layer: cursor.layer, clock };
  }, [cursor, sentence, words, clock]);
  const withDraft = useMemo(() => ({ current, draft }), [current, draft]);
  const resting = useSettled(withDraft, REST_MS).current;

  /** Writes the cursor into the address that is being left, so that Back returns to this word. */
  function beforeFollowingLink({ target }: MouseEvent): void {
    if (cursor && (target as Element).closest('a'))
      history.replaceState(history.state, '', `#${base}/annotate/${cursor.id}/${cursor.at}`);
  }
  return (
    <aside className="panel stack" aria-label="About this word" tabIndex={0} onClickCapture={beforeFollowingLink}>
      <Palette likely={current ? likelyValues(current.word.values.tag) : []} />
      {resting && <AboutWord {...resting} />}
    </aside>
  );
}
