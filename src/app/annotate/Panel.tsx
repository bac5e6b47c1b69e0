import { memo, useMemo, type ReactNode } from 'react';
import type { StoredSentence } from '../../project/stored-sentence';
import { Select } from '../ui/fields';
import { Tag } from '../ui/Tag';
import { useSettled } from '../ui/use-settled';
import { Analyses } from './Analyses';
import { Elsewhere } from './Elsewhere';
import { linkTo } from './Translation';
import { Why } from './Why';
import { chooseTag } from '../../workspace/commands';
import { shownTag, usableEntry, type Shown } from '../../workspace/shown';
import { useProject } from '../project/store';
import { perform, performAndFocus } from './commands';

/** The panel follows once the cursor has rested this long, so that it costs a quick typist nothing. */
const REST_MS = 150;

/** For a mouse or a finger. The keyboard has the tag box, so Tab passes these by. */
const Palette = memo(function Palette(): ReactNode {
  const { tags } = useProject((state) => state.parts.tagset);
  return (
    <section className="stack tight">
      <h2>Tags</h2>
      {tags.length === 0 && <p className="muted">This project has no tags yet. Type one in the table to add it.</p>}
      <div className="palette">
        {tags.map(({ name, description, example, key }) => (
          <button
            key={name}
            tabIndex={-1}
            title={[description, example && `such as “${example}”`, key && `Alt+${key.toUpperCase()}`]
              .filter(Boolean)
              .join(', ')}
            onClick={() => performAndFocus(chooseTag(name))}
          >
            <Tag name={name} />
          </button>
        ))}
      </div>
    </section>
  );
});

interface TokenProps {
  sentence: StoredSentence;
  at: number;
}

function LinkChoice({ sentence, at }: TokenProps): ReactNode {
  if (!sentence.translation) return null;
  return (
    <Select
      label="Linked word in the translation"
      value={String(sentence.tokens[at].link?.source ?? '')}
      options={[
        ['', 'None'],
        ...sentence.translation.forms.map((form, source) => [String(source), `${source + 1}. ${form}`] as const),
      ]}
      onChange={(source) => perform(linkTo(source === '' ? undefined : Number(source)))}
    />
  );
}

const TokenPanel = memo(function TokenPanel({
  sentence,
  at,
  shown,
  clock,
}: TokenProps & { shown: Shown; clock?: number }): ReactNode {
  const blind = useProject((state) => state.parts.blind);
  // Looking a word up reads the whole project, which must not hold up the tagger's start.
  const hasTagger = useProject((state) => state.learning.modelClock !== undefined);
  const { note } = sentence.tokens[at];
  return (
    <>
      {note && (
        <p className="note" dir="auto">
          Note: {note}
        </p>
      )}
      {blind ? (
        <p className="muted">Blind mode is on, so the tagger’s opinion is hidden. Turn it off under Texts, Team.</p>
      ) : (
        <>
          <Why sentence={sentence} at={at} shown={shown} />
          <LinkChoice sentence={sentence} at={at} />
          <Analyses sentence={sentence} at={at} />
          {hasTagger && <Elsewhere key={`${sentence.id} ${at}`} sentence={sentence} at={at} clock={clock} />}
        </>
      )}
    </>
  );
});

export function Panel(): ReactNode {
  const cursor = useProject((state) => state.cursor);
  const sentence = useProject(({ sentences }) => cursor && sentences.get(cursor.id));
  const entry = useProject((state) => sentence && usableEntry(state, sentence));
  const blind = useProject((state) => state.parts.blind);
  const clock = useProject((state) => state.row?.clock);
  const token = useMemo(() => {
    if (!cursor || !sentence) return undefined;
    const at = Math.min(cursor.at, sentence.tokens.length - 1);
    return { sentence, at, clock, shown: shownTag(sentence, at, entry, blind) };
  }, [cursor, sentence, entry, blind, clock]);
  const resting = useSettled(token, REST_MS);
  return (
    <aside className="panel stack" aria-label="About this word" tabIndex={0}>
      <Palette />
      {resting && <TokenPanel {...resting} />}
    </aside>
  );
}
