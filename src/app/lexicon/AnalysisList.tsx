import type { ReactNode } from 'react';
import type { Analysis } from '../../tagging/morphology/morphology';
import { Tag, Word } from '../ui/Tag';

export const BASIS_NAMES = {
  listed: 'a listed root',
  induced: 'a root drawn from the approved text',
  derived: 'a derivational rule',
};

export function AnalysisList({ analyses }: { analyses: Analysis[] }): ReactNode {
  return (
    <ul className="analyses">
      {analyses.map(({ prefix, root, suffix, tag, features, basis, morphemes }, at) => (
        <li key={at} title={`From ${BASIS_NAMES[basis]}`}>
          <Word form={root} />
          {(prefix || suffix) && ' with '}
          {prefix && <Word form={`${prefix}-`} />}
          {prefix && suffix && ' and '}
          {suffix && <Word form={`-${suffix}`} />} <Tag name={tag} />{' '}
          <span className="muted">{features.join(', ')}</span>
          {morphemes.map(({ morpheme, meaning }, index) => (
            <div key={index}>
              <Word form={morpheme} /> {meaning}
            </div>
          ))}
        </li>
      ))}
    </ul>
  );
}
