/** `opening` is a word that starts its sentence, where a capital says nothing. */
export type Shape = 'mark' | 'number' | 'mixed' | 'upper' | 'capital' | 'opening' | 'plain';

export function shapeOf(form: string): Shape {
  if (!/\p{L}/u.test(form)) return /\p{N}/u.test(form) ? 'number' : 'mark';
  if (/\p{N}/u.test(form)) return 'mixed';
  if (/^\p{Lu}{2}/u.test(form)) return 'upper';
  return /^[\p{Lu}\p{Lt}]/u.test(form) ? 'capital' : 'plain';
}

/** The shapes of a sentence's words, in which the first word after any marks is `opening`. */
export function inSentence(shapes: Shape[]): Shape[] {
  const first = shapes.findIndex((shape) => shape !== 'mark');
  return shapes[first] === 'capital' || shapes[first] === 'plain' ? shapes.with(first, 'opening') : shapes;
}
