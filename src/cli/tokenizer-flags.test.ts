import { Command } from 'commander';
import { expect, it } from 'vitest';
import { DEFAULT_TOKENIZER_SETTINGS } from '../tokenizer/settings';
import { cleanUpsOf, tokenizerOf, tokenizerOptions, type TokenizerFlags } from './tokenizer-flags';

function flagsOf(...words: string[]): TokenizerFlags {
  const command = new Command().exitOverride();
  for (const option of tokenizerOptions()) command.addOption(option);
  return command.parse(words, { from: 'user' }).opts();
}

it.each([
  [[], {}],
  [['--joiners', '', '--letters', '!'], { joiners: '', letters: '!' }],
  [['--sentence-ends', ';'], { sentenceEnds: ';', scriptEnds: false }],
  [['--sentence-ends', ';', '--script-ends'], { sentenceEnds: ';' }],
  [['--no-script-ends', '--word-breaker', 'on'], { scriptEnds: false, wordBreaker: 'on' }],
  [['--no-word-breaker', '--sentence-per-line'], { wordBreaker: 'off', sentencePerLine: true }],
])('reads the settings %j', (words, changed) => {
  expect(tokenizerOf(flagsOf(...words))).toEqual({ ...DEFAULT_TOKENIZER_SETTINGS, ...changed });
});

it('reads the clean-ups', () => {
  expect(cleanUpsOf(flagsOf())).toEqual({ hyphens: true });
  const all = flagsOf('--no-rejoin-hyphens', '--drop-page-numbers', '--drop-running-heads', '--numbers-as-references');
  expect(cleanUpsOf(all)).toEqual({ hyphens: false, pageNumbers: true, runningHeads: true, numbers: true });
});
