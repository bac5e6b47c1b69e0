import { memo, useDeferredValue, type ReactNode } from 'react';
import type { StoredSentence } from '../../storage/rows';
import { useSentences } from '../project/sentence-cache';
import { useProject } from '../project/store';
import { Select } from '../ui/fields';
import { Tag } from '../ui/Tag';
import { Analyses } from './Analyses';
import { chooseTag, perform, performAndFocus } from './commands';
import { Elsewhere } from './Elsewhere';
import { useAnnotate } from './store';
import { shownTag, usableEntry, useSuggestions } from './suggestions';
import { linkTo } from './Translation';
import { Why } from './Why';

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

const TokenPanel = memo(function TokenPanel({ sentence, at }: TokenProps): ReactNode {
  const blind = useProject((state) => state.parts.blind);
  const entry = useSuggestions(({ entries }) => usableEntry(sentence, entries));
  const { note } = sentence.tokens[at];
  return (
    <>
      <Palette />
      {note && (
        <p className="note" dir="auto">
          Note: {note}
        </p>
      )}
      {blind ? (
        <p className="muted">Blind mode is on, so the tagger’s opinion is hidden. Turn it off under Texts, Team.</p>
      ) : (
        <>
          <Why sentence={sentence} at={at} shown={shownTag(sentence, at, entry, blind)} />
          <LinkChoice sentence={sentence} at={at} />
          <Analyses sentence={sentence} at={at} />
          <Elsewhere sentence={sentence} at={at} />
        </>
      )}
    </>
  );
});

export function Panel(): ReactNode {
  // The table answers a key first, and the panel follows.
  const cursor = useDeferredValue(useAnnotate((state) => state.cursor));
  const sentence = useSentences(({ rows }) => cursor && rows.get(cursor.id));
  return (
    <aside className="panel stack" aria-label="About this word" tabIndex={0}>
      {cursor && sentence && <TokenPanel sentence={sentence} at={Math.min(cursor.at, sentence.tokens.length - 1)} />}
    </aside>
  );
}
