// Which tokens are marks that can end a sentence. Whether one does is decided in sentence-ends.ts.
import type { Token } from '../corpus/sentence';
import type { Habits } from './habits';
import { completeSettings, type TokenizerSettings } from './settings';
import { nextOf, previousOf, startsSmall } from './tokens';

/** Sentence terminals to Unicode that their writers use as commas: Burmese, Javanese, Balinese and Armenian. */
const COMMAS = '၊꧈᭞․';
/**
 * Stops that Unicode, or an older browser's Unicode, does not list: Tibetan, Khmer, Thai, Hebrew and Greek. Then what
 * is typed for a danda.
 */
const UNLISTED = '།༎༏༐༑༔។៕៚๚๛׃\u037E৷|';
/** A pattern for one mark of any script but those of ASCII, which the settings list. */
export const SCRIPT_END = String.raw`(?![.!?${COMMAS}])[\p{Sentence_Terminal}${UNLISTED}]`;

const IS_SCRIPT_END = new RegExp(SCRIPT_END, 'u');
const TYPED_TWICE = /^(?:[፡:]{2}|၊၊)$/;
export const ELLIPSIS = /^(?:\.{2,}|…+)$/;

/** Tests whether a token is made of marks that end a sentence, whatever stands round it. */
export function sentenceEndTest(settings: TokenizerSettings): (form: string) => boolean {
  const { sentenceEnds, scriptEnds } = completeSettings(settings);
  return (form) => isMadeOfEnds(form, sentenceEnds, scriptEnds);
}

function isMadeOfEnds(form: string, sentenceEnds: string, scriptEnds: boolean): boolean {
  // Most tokens start with a letter of ASCII, and are ruled out at once.
  if (form.charCodeAt(0) > 0x40 && form.charCodeAt(0) < 0x7b && !sentenceEnds.includes(form[0])) return false;
  for (const mark of form) {
    if (sentenceEnds.includes(mark) || (scriptEnds && mark > 'z' && IS_SCRIPT_END.test(mark))) continue;
    return (scriptEnds && TYPED_TWICE.test(form)) || (form === '፡፡' && sentenceEnds.includes('።'));
  }
  return form !== '';
}

interface StandIn {
  /** The word before it. */
  follows: RegExp;
  /** A text that has the real mark means something else by the stand-in. */
  unlessTextHas?: RegExp;
}

const INDIC = /[\u0900-\u0B7F]$/;
const FOR_DANDA: StandIn = { follows: INDIC, unlessTextHas: /[।॥৷|]/ };
/** Characters of an ordinary keyboard that stand in for the stop of one script. */
const STAND_INS = new Map<string, StandIn>([
  [';', { follows: /\p{sc=Grek}\p{M}*['’]?$/u }],
  [':', { follows: /\p{sc=Armn}$/u }],
  ['-', { follows: /[ےںیاہ]$/, unlessTextHas: /[۔.]/ }],
  ['l', FOR_DANDA],
  ['I', FOR_DANDA],
  ['ǀ', FOR_DANDA],
]);
/** What may stand between the last word of a sentence and its stop. */
const WORDLESS = /^(?:[\p{Pe}\p{Pf}",%€]|\d[\d.,:]*)$/u;
const MOST_WORDLESS = 4;

function isStandIn(tokens: readonly Token[], at: number, habits: Habits): boolean {
  const { form, after } = tokens[at];
  const previous = previousOf(tokens, at);
  // The two halves of an Ethiopic stop, typed with a space between them.
  if (form === '፡' || (form === ':' && previous?.form === ':' && habits.has(/\p{sc=Ethi}/u))) return true;
  const standIn = STAND_INS.get(form);
  if (!standIn || !previous) return false;
  let wordAt = at - 1;
  while (at - wordAt < MOST_WORDLESS && WORDLESS.test(tokens[wordAt].form) && previousOf(tokens, wordAt)) wordAt--;
  const word = tokens[wordAt];
  if (!standIn.follows.test(word.form)) return false;
  if (form === '-' && (previous.after !== '' || after === '' || !habits.has(/[ےں]/))) return false;
  if (standIn === FOR_DANDA && (startsSmall(nextOf(tokens, at)) || nextOf(tokens, at)?.form === '.')) return false;
  return !(standIn.unlessTextHas && habits.has(standIn.unlessTextHas));
}

export type EndMarkTest = (tokens: readonly Token[], at: number) => boolean;

export function endMarkTest({ sentenceEnds, scriptEnds }: Required<TokenizerSettings>, habits: Habits): EndMarkTest {
  return (tokens, at) => {
    const { form, after } = tokens[at];
    if (ELLIPSIS.test(form)) return sentenceEnds.includes('.') || sentenceEnds.includes('…');
    // Between Latin letters, as in a|b and std::map, these are no stops.
    if ((form === '|' || form === '::') && after === '' && /^\w/.test(tokens[at + 1]?.form ?? '')) {
      if (/[a-z]$/i.test(tokens[at - 1]?.form ?? '')) return sentenceEnds.includes(form);
    }
    return isMadeOfEnds(form, sentenceEnds, scriptEnds) || (scriptEnds && isStandIn(tokens, at, habits));
  };
}
