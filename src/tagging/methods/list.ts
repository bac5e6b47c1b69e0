import { blend } from './blend';
import { cn2 } from './cn2';
import type { MethodName } from './labels';
import type { Method } from './method';
import { brill, hmm, hmmBrill, lexicon } from './staged';

/** The compiler holds this list to that of `METHOD_LABELS`. */
export const METHODS: { [Name in MethodName]: Method<Name> } = {
  blend,
  'hmm-brill': hmmBrill,
  hmm,
  brill,
  cn2,
  lexicon,
};
