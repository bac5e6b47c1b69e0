// A flag for each setting of the tokenizer, and for each clean-up.
import { Option } from 'commander';
import { figure } from '../formats/wording';
import {
  CLEAN_UP_NAMES,
  CLEAN_UPS,
  type CleanUpChoices,
  type CleanUpName,
  type FoundCleanUp,
} from '../tokenizer/clean-ups/list';
import { DEFAULT_TOKENIZER_SETTINGS, WORD_BREAKER_MODES, type TokenizerSettings } from '../tokenizer/settings';
import { commaList } from './arguments';

/** Commander names a clean-up's value after its flag, so those are read through `cleanUpsOf`. */
export type TokenizerFlags = Partial<TokenizerSettings>;

function settingOptions(): Record<keyof TokenizerSettings, Option[]> {
  const { joiners, sentenceEnds } = DEFAULT_TOKENIZER_SETTINGS;
  return {
    letters: [new Option('--letters <marks>', 'marks that count as letters')],
    joiners: [
      new Option('--joiners <marks>', `marks that are part of a word between its letters (default: ${joiners})`),
    ],
    sentenceEnds: [
      new Option(
        '--sentence-ends <marks>',
        `the only marks that end a sentence (default: ${sentenceEnds} and those of every script)`,
      ),
    ],
    scriptEnds: [
      new Option('--script-ends', 'keep the sentence marks of every script beside --sentence-ends'),
      new Option('--no-script-ends', 'do without them'),
    ],
    abbreviations: [new Option('--abbreviations <list>', 'such as Dr.,Obb.').argParser(commaList)],
    sentencePerLine: [new Option('--sentence-per-line', 'each line is one sentence')],
    wordBreaker: [
      new Option('--word-breaker <mode>', 'find words in scripts written without spaces (default: auto)').choices(
        WORD_BREAKER_MODES,
      ),
      new Option('--no-word-breaker', 'the same as --word-breaker off'),
    ],
  };
}

function cleanUpOption(name: CleanUpName): Option {
  const { flag, label, isDefault } = CLEAN_UPS[name];
  return new Option(`--${flag}`, `${isDefault ? 'do not ' : ''}${label.toLowerCase()}`);
}

export function tokenizerOptions(): Option[] {
  return [...Object.values(settingOptions()).flat(), ...CLEAN_UP_NAMES.map(cleanUpOption)];
}

/** These flags alone, out of all a command's. */
export function tokenizerFlagsIn(flags: TokenizerFlags): TokenizerFlags {
  const names = new Set(tokenizerOptions().map((option) => option.attributeName()));
  return Object.fromEntries(Object.entries(flags).filter(([name, value]) => names.has(name) && value !== undefined));
}

export function tokenizerOf(flags: TokenizerFlags): TokenizerSettings {
  const given = Object.entries(tokenizerFlagsIn(flags)).filter(([name]) => name in DEFAULT_TOKENIZER_SETTINGS);
  const settings = {
    ...DEFAULT_TOKENIZER_SETTINGS,
    scriptEnds: flags.sentenceEnds === undefined,
    ...Object.fromEntries(given),
  };
  // --no-word-breaker gives false.
  return { ...settings, wordBreaker: settings.wordBreaker || 'off' };
}

export function cleanUpsOf(flags: TokenizerFlags): CleanUpChoices {
  const values = new Map(Object.entries(flags));
  return Object.fromEntries(CLEAN_UP_NAMES.map((name) => [name, values.get(cleanUpOption(name).attributeName())]));
}

/** What a clean-up did or could do, and the flag that changes that. */
export function cleanUpRemark({ name, count, examples, isApplied }: FoundCleanUp): string | undefined {
  const { flag, label, isDefault } = CLEAN_UPS[name];
  const found = `${label}: ${figure(count)} found, such as “${examples[0]}”`;
  if (isApplied !== isDefault) return undefined;
  return isApplied ? `${found}; --${flag} leaves them.` : `${found}; --${flag} does this.`;
}
