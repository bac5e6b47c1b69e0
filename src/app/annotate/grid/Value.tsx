import { createContext, useContext, useMemo, type ReactNode } from 'react';
import { splitFeatures } from '../../../corpus/features';
import type { Layer } from '../../../corpus/layers';
import type { UniversalTag } from '../../../corpus/tagset';
import { useProject } from '../../project/store';

const COLOUR_GROUPS: Record<string, UniversalTag[]> = {
  noun: ['NOUN', 'PROPN'],
  verb: ['VERB', 'AUX'],
  modifier: ['ADJ', 'ADV', 'NUM'],
  pronoun: ['PRON', 'DET'],
  sign: ['PUNCT', 'SYM', 'X'],
};

const TagGroups = createContext<ReadonlyMap<string, string | undefined>>(new Map());

/** Gives the tags inside it the colours of their word classes. */
export function TagColours({ children }: { children: ReactNode }): ReactNode {
  const tags = useProject((state) => state.parts.tagset.tags);
  const groups = useMemo(() => {
    const groupOf = (universal?: UniversalTag): string | undefined =>
      Object.keys(COLOUR_GROUPS).find((group) => universal && COLOUR_GROUPS[group].includes(universal));
    return new Map(tags.map(({ name, universal }) => [name, groupOf(universal)]));
  }, [tags]);
  return <TagGroups value={groups}>{children}</TagGroups>;
}

function Features({ bundle }: { bundle: string }): ReactNode {
  return (
    <bdi className="features">
      {splitFeatures(bundle).map((feature, at, all) => (
        <span key={feature}>
          <span className="name">{feature.slice(0, feature.indexOf('=') + 1)}</span>
          {feature.slice(feature.indexOf('=') + 1)}
          {at < all.length - 1 && <span className="name">|</span>}
        </span>
      ))}
    </bdi>
  );
}

/** A tag, lemma, bundle of features or gloss, each in its own type. */
export function Value({ layer, value }: { layer: Layer; value: string }): ReactNode {
  const groups = useContext(TagGroups);
  if (value === '') return <span className="blank">–</span>;
  if (layer === 'features') return <Features bundle={value} />;
  return (
    <bdi
      className={layer === 'lemma' ? 'words lemma' : layer}
      data-group={layer === 'tag' ? groups.get(value) : undefined}
    >
      {value}
    </bdi>
  );
}
