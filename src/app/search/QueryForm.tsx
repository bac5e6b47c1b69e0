import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ANY_TOKEN, type MatchKind, type TokenPattern } from '../../corpus/search/query';
import { useProject } from '../project/store';
import { Check, Field, Select, TagSelect, type Options } from '../ui/fields';
import { changeQuery, useSearch } from './store';

const KINDS: Options<MatchKind> = [
  ['word', 'is'],
  ['prefix', 'starts with'],
  ['suffix', 'ends in'],
  ['contains', 'contains'],
  ['regex', 'matches the pattern'],
];

function PatternFields({ place, name }: { place: 'token' | 'before' | 'after'; name: string }): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const layers = useProject((state) => state.parts.layers);
  const pattern = useSearch((state) => state.query[place]);
  const set = (fields: Partial<TokenPattern>): void =>
    changeQuery({ sequence: '', [place]: { ...pattern, ...fields } });
  return (
    <div className="row pattern">
      <span>{name}</span>
      {layers.length > 0 && (
        <Select
          bare
          label={`${name}: what to match`}
          value={pattern.field}
          options={(['form', ...layers] as const).map((field) => [field, `its ${field}`])}
          onChange={(field) => set({ field })}
        />
      )}
      <Select
        bare
        label={`${name}: how to match`}
        value={pattern.kind}
        options={pattern.kind === 'exact' ? [['exact', 'is exactly'], ...KINDS] : KINDS}
        onChange={(kind) => set({ kind })}
      />
      <Field
        bare
        label={name}
        className="words"
        placeholder={pattern.kind === 'regex' ? 'regular expression' : 'any'}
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

/** The box and the form are two ways to ask, so using one empties the other. */
export function QueryForm(): ReactNode {
  const { sequence, within, matchCase } = useSearch((state) => state.query);
  const withSuggestions = useSearch((state) => state.withSuggestions);
  const isBlind = useProject((state) => state.parts.blind);
  return (
    <div className="search-form" role="search">
      <div className="stack tight">
        <Field
          label="Words in a row"
          className="words"
          placeholder="ya [NOUN] *ni"
          autoFocus
          value={sequence}
          onChange={(text) => changeQuery({ sequence: text, token: ANY_TOKEN, before: ANY_TOKEN, after: ANY_TOKEN })}
        />
        <small>
          <code>*</code> any letters or word · <code>ku-</code> <code>-ni</code> affixes · <code>[NOUN]</code> a tag ·{' '}
          <code>...</code> a gap · <Link href="/guide/search">all the signs</Link>
        </small>
        <div className="row">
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
            onChange={(chosen) => changeQuery({ within: chosen })}
          />
          <Check
            label="Match capitals"
            checked={matchCase}
            onChange={(checked) => changeQuery({ matchCase: checked })}
          />
          {!isBlind && (
            <Check
              label="Include suggestions"
              checked={withSuggestions}
              onChange={(checked) => useSearch.setState({ withSuggestions: checked, page: 0 })}
            />
          )}
        </div>
      </div>
      <div className="stack tight">
        <PatternFields place="token" name="Word" />
        <PatternFields place="before" name="Word before" />
        <PatternFields place="after" name="Word after" />
      </div>
    </div>
  );
}
