import type { TextRole } from '../../storage/rows';
import type { Options } from '../ui/fields';

export const ROLES: Options<TextRole> = [
  ['training', 'Training'],
  ['held-out', 'Held out'],
  ['ignored', 'Ignored'],
];
