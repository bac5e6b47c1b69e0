import { foldedKey } from '../corpus/key';
import { Interner } from '../tagging/tables/interner';
import { memoised } from './memo';

const LONGEST_AFFIX = 4;
const CONTEXT = 1;

export type Shape = 'mark' | 'number' | 'capital' | 'upper' | 'plain' | 'mixed';

export function shapeOf(form: string): Shape {
  if (!/\p{L}/u.test(form)) return /\p{N}/u.test(form) ? 'number' : 'mark';
  if (/\p{N}/u.test(form)) return 'mixed';
  if (/^\p{Lu}{2}/u.test(form)) return 'upper';
  return /^[\p{Lu}\p{Lt}]/u.test(form) ? 'capital' : 'plain';
}

export class Features {
  readonly names = new Interner();

  private readonly typeOf = memoised((form) => {
    const key = foldedKey(form);
    const shape = shapeOf(form);
    const own = [`word ${key}`, `length ${Math.min(key.length, 8)}`];
    for (let length = 1; length <= Math.min(LONGEST_AFFIX, key.length - 1); length++) {
      own.push(`prefix ${key.slice(0, length)}`, `suffix ${key.slice(-length)}`);
    }
    if (key.length > 5) own.push(`ends ${key.slice(0, 2)} ${key.slice(-2)}`, `prefix ${key.slice(0, 5)}`);
    const ids = (names: string[]): number[] => names.map((name) => this.names.intern(name));
    return {
      shape,
      own: ids(own),
      inside: ids([`shape ${shape}`]),
      opening: ids([`opening ${shape === 'capital' ? 'plain' : shape}`]),
      before: ids([`before ${key}`, `before-shape ${shape}`]),
      after: ids([`after ${key}`, `after-shape ${shape}`]),
    };
  });

  of(forms: readonly string[]): number[][] {
    const types = ['', ...forms, ''].map(this.typeOf);
    const first = types.findIndex((type) => type.shape !== 'mark');
    return forms.map((_, at) => {
      const type = types[at + 1];
      return [
        ...type.own,
        ...(at + 1 === first ? type.opening : type.inside),
        ...(CONTEXT ? [...types[at].before, ...types[at + 2].after] : []),
      ];
    });
  }
}
