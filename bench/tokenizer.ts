// Runs the text of each treebank together, splits it again, and scores the tokens and sentences against the treebank's.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { learnKnownForms } from '../src/tokenizer/known-forms';
import { DEFAULT_TOKENIZER_SETTINGS } from '../src/tokenizer/settings';
import { tokenize } from '../src/tokenizer/tokenize';
import { corporaFile, percent, printTable } from './gold';

interface GoldSentence {
  /** With the spacing that comes before it. */
  text: string;
  /** As written: a range such as "don't" is one. */
  forms: string[];
}

function readTreebank(name: string): GoldSentence[] {
  const blocks = new TextDecoder().decode(corporaFile(name).bytes).trim().split('\n\n');
  return blocks.map((block) => {
    const forms: string[] = [];
    let covered = 0;
    for (const [, first, last = first, form] of block.matchAll(/^(\d+)(?:-(\d+))?\t([^\t]+)/gm)) {
      if (Number(first) > covered) forms.push(form);
      covered = Math.max(covered, Number(last));
    }
    return {
      text: (/^# new(par|doc)/m.test(block) ? '\n\n' : ' ') + (/^# text = ?(.*)/m.exec(block)?.[1] ?? ''),
      forms,
    };
  });
}

/** Where each piece starts and ends, counting no spaces. */
function spans(pieces: readonly string[]): string[] {
  let end = 0;
  return pieces.map((piece) => `${end}-${(end += piece.replace(/[\s\p{Cf}፡]/gu, '').length)}`);
}

function f1(found: readonly string[], gold: readonly string[]): string {
  const right = new Set(spans(gold));
  return percent((2 * spans(found).filter((span) => right.has(span)).length) / (found.length + gold.length));
}

function scores(gold: readonly GoldSentence[], knownForms: string[] = []): [tokens: string, sentences: string] {
  const text = gold.map((sentence) => sentence.text).join('');
  const found = tokenize(text, DEFAULT_TOKENIZER_SETTINGS, knownForms).map(({ tokens }) =>
    tokens.map(({ form }) => form),
  );
  const right = gold.map(({ forms }) => forms);
  const whole = (sentences: string[][]): string[] => sentences.map((forms) => forms.join(''));
  return [f1(found.flat(), right.flat()), f1(whole(found), whole(right))];
}

const treebanks = readdirSync(join(process.argv[2] ?? '.', 'conllu')).map((name) => ({
  name,
  gold: readTreebank(`conllu/${name}`),
}));
printTable('Splitting running text, F1', [
  ['treebank', 'tokens', 'sentences', 'tokens of the second half', 'the same, having learned the first'],
  ...treebanks.map(({ name, gold }) => {
    const [first, second] = [gold.slice(0, gold.length / 2), gold.slice(gold.length / 2)];
    const sentences = first.map(({ forms }) => forms.map((form) => ({ form, after: ' ' })));
    return [name, ...scores(gold), scores(second)[0], scores(second, learnKnownForms({ sentences }))[0]];
  }),
]);

const sample = treebanks.flatMap(({ gold }) => gold.map(({ text }) => text)).join('');
printTable('Speed', [
  ['tokens', 'CPU seconds'],
  ...[1, 4, 16].map((copies) => {
    const started = process.cpuUsage();
    const count = tokenize(sample.repeat(copies), DEFAULT_TOKENIZER_SETTINGS).flatMap(({ tokens }) => tokens).length;
    return [count, (process.cpuUsage(started).user / 1e6).toFixed(2)];
  }),
]);
