import type { ReactNode } from 'react';
import { parseTagList } from '../../corpus/tag-list';
import { TextArea } from './fields';
import { counted } from './format';
import './tag-list.css';

const MOST_SHOWN = 200;

interface TagListProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
  autoFocus?: boolean;
}

/** A box for a pasted list of tags, with the tags as they will be read beneath it. */
export function TagListField({ label, value, onChange, autoFocus }: TagListProps): ReactNode {
  const tags = parseTagList(value);
  return (
    <div className="stack tight">
      <TextArea
        label={label}
        hint="Type or paste them in a row, or one a line with what each means: N noun"
        className="tag-list-box"
        autoFocus={autoFocus}
        value={value}
        onChange={onChange}
      />
      <p aria-live="polite">{tags.length > 0 && `${counted(tags.length, 'tag')}:`}</p>
      {tags.length > 0 && (
        <ul className="tag-list" aria-label="The tags as they will be read" tabIndex={0}>
          {tags.slice(0, MOST_SHOWN).map(({ name, description }) => (
            <li key={name}>
              <bdi className="tag">{name}</bdi> <bdi className="muted">{description}</bdi>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
