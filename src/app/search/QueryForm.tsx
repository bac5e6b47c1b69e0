import type { ReactNode } from 'react';
import type { MatchKind, SearchQuery, TokenPattern } from '../../corpus/search';
import { useProject } from '../project/store';
import { Check, Field, Select, TagSelect, type Options } from '../ui/fields';
import { useSearch } from './store';

const KINDS: Options<MatchKind> = [
  ['word', 'is'],
  ['prefix', 'starts with'],
  ['suffix', 'ends in'],
  ['contains', 'contains'],
  ['regex', 'matches the pattern'],
];

function change(fields: Partial<SearchQuery>): void {
  useSearch.setState(({ query }) => ({ query: { ...query, ...fields } }));
}

function PatternFields({ place, name }: { place: 'token' | 'before' | 'after'; name: string }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const pattern = useSearch((state) => state.query[place]);
  const set = (fields: Partial<TokenPattern>): void => change({ [place]: { ...pattern, ...fields } });
  return (
    <div className="row pattern">
      <span>{name}</span>
      <Select
        bare
        label={`${name}: how to match`}
        value={pattern.kind}
        options={KINDS}
        onChange={(kind) => set({ kind })}
      />
      <Field
        bare
        label={name}
        className="words"
        placeholder={pattern.kind === 'regex' ? 'regular expression' : 'any'}
        autoFocus={place === 'token'}
        value={pattern.text}
        onChange={(text) => set({ text })}
      />
      <TagSelect
        bare
        label={`${name}: tag`}
        none="Any tag"
        tagset={tagset}
        value={pattern.tag}
        onChange={(tag) => set({ tag })}
      />
    </div>
  );
}

export function QueryForm(): ReactNode {
  const { within, matchCase } = useSearch((state) => state.query);
  return (
    <div className="row query" role="search">
      <div className="stack tight">
        <PatternFields place="token" name="Word" />
        <PatternFields place="before" name="Word before" />
        <PatternFields place="after" name="Word after" />
      </div>
      <div className="stack tight">
        <Select
          bare
          label="Sentences"
          value={within}
          options={[
            ['all', 'All sentences'],
            ['approved', 'Approved'],
            ['todo', 'To do'],
            ['flagged', 'Flagged'],
          ]}
          onChange={(chosen) => change({ within: chosen })}
        />
        <Check label="Match capitals" checked={matchCase} onChange={(checked) => change({ matchCase: checked })} />
      </div>
    </div>
  );
}
