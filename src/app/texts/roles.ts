import type { TextRole } from '../../project/text';
import type { Options } from '../ui/fields';

export const ROLES: Options<TextRole> = [
  ['training', 'Training'],
  ['held-out', 'Held out'],
  ['reference', 'Reference only'],
  ['ignored', 'Ignored'],
];
