import type { Layer } from '../../../corpus/layers';
import { element, type Markup } from '../xml/markup';

/** What a layer's new tier and its type are called. */
export const LAYER_NAMES: Record<Layer, string> = { tag: 'pos', lemma: 'lemma', features: 'features', gloss: 'gloss' };

export function annotationMarkup(id: string, links: Markup['attributes'], value: string): Markup {
  const name = links.ANNOTATION_REF === undefined ? 'ALIGNABLE_ANNOTATION' : 'REF_ANNOTATION';
  return element('ANNOTATION', {}, [
    element(name, { ANNOTATION_ID: id, ...links }, [element('ANNOTATION_VALUE', {}, value)]),
  ]);
}

export function tierMarkup(
  name: string,
  type: string,
  parent: string | undefined,
  speaker: string | undefined,
  annotations: Markup[],
): Markup {
  return element(
    'TIER',
    { LINGUISTIC_TYPE_REF: type, PARENT_REF: parent, PARTICIPANT: speaker, TIER_ID: name },
    annotations,
  );
}

export function typeMarkup(name: string, constraint?: string): Markup {
  return element('LINGUISTIC_TYPE', {
    CONSTRAINTS: constraint,
    GRAPHIC_REFERENCES: 'false',
    LINGUISTIC_TYPE_ID: name,
    TIME_ALIGNABLE: String(constraint === undefined),
  });
}

export function constraintMarkup(constraint: string): Markup {
  return element('CONSTRAINT', { DESCRIPTION: constraint.replace('_', ' '), STEREOTYPE: constraint });
}

export function unapprovedWarning(count: string): string {
  return `ELAN has no mark for a guess, so ${count} that nobody approved will look like approved work.`;
}
