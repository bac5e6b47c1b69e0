import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../corpus/limits';
import { InputError } from '../corpus/problem';
import { corpusPath, hasCorpora } from '../testing/corpora';
import { conllu, notated, textFile, TREEBANK } from '../testing/files';
import { readCorpus } from './read';
import { FORMATS, namesOf } from './list';
import type { ReadOptions, ReadResult } from './types';

const read = (text: string, name?: string, options?: ReadOptions): Promise<ReadResult> =>
  readCorpus(textFile(text, name), options);
const linesOf = ({ problems }: ReadResult): (number | undefined)[] => problems.map((problem) => problem.line);

const CLEAN = ['Zoë/N ’s/P café/N', 'runs/V ./S'];
const TSV = 'Zoë\tN\n’s\tP\ncafé\tN\n\nruns\tV\n.\tS\n\n';

describe('the same corpus, as people save it', () => {
  it.each([
    ['tsv', 'a.txt', TSV],
    ['tsv', 'a.tsv', `\uFEFF${TSV.replaceAll('\n', '\r\n')}`],
    ['tsv', 'a.tsv', `\n\n${TSV.replace('\n\n', '\n \t\n\n').trim()}`.replaceAll('\n', '\r')],
    ['tsv', 'a.txt', TSV.replaceAll('\t', '  ')],
    ['tsv', 'a.txt', TSV.replace('\tP', ' P').replace('\tV', '\t\tV').replace('runs', '# a comment\nruns')],
    ['tsv', 'a.txt', `My corpus\nWord\tPOS\n${TSV}`],
    ['tsv', 'a.txt', TSV.replace(/[^\t\n]+/g, '"$&"')],
    ['tsv', 'a.txt', '1\tZoë\tN\n2\t’s\tP\n3\tcafé\tN\n1\truns\tV\n2\t.\tS'],
    ['csv', 'a.txt', `token,tag\n${TSV.replaceAll('\t', ',')}`],
    ['csv', 'a.csv', TSV.replaceAll('\t', ';')],
    ['tsv', 'a.tsv', TSV.replace(/(.+)\t(.+)/g, '$2\t$1')],
    ['tsv', 'a.txt', `\`\`\`tsv\n${TSV}\`\`\`\n`],
    ['csv', 'a.csv', 'sentence,word,tag\n１,Zoë,N\n1,’s,P\n1,café,N\n2,runs,V\n2,.,S'],
    ['csv', 'a.csv', 'sep=;\nTitle;;\n;;\nPOS;Sentence #;WORD\n N ;1; "Zoë"\nP;;’s\n;;\nN;1;café\nV;2;runs\nS;2;.'],
    ['csv', 'a.csv', 'Lakk,Jecha,Garee\n1,Zoë,N\n1,’s,P\n1,café,N\n2,runs,V\n2,.,S'],
    ['slash', 'a.txt', CLEAN.join('\n')],
    ['slash', 'a.txt', CLEAN.join('\n\n').replaceAll('/', '\\')],
    ['slash', 'a.txt', CLEAN.join('\n').replaceAll('/', '_').replaceAll(' ', '\t')],
  ])('%s from %s: %j', async (format, name, text) => {
    const result = await read(text, name);
    expect(notated(result.sentences)).toEqual(CLEAN);
    expect(result.detected.format).toBe(format);
    expect(result.sentences.every((sentence) => sentence.approved)).toBe(true);
  });

  it.each([
    ['utf-16le', false, Buffer.from(`\uFEFF${TSV}`, 'utf16le')],
    ['utf-16le', false, Buffer.from(TSV, 'utf16le')],
    ['utf-16be', false, Buffer.from(TSV, 'utf16le').swap16()],
    ['windows-1252', true, Buffer.from(TSV.replace('’', '\x92'), 'latin1')],
  ])('in %s', async (encoding, encodingGuessed, bytes) => {
    const result = await readCorpus({ name: 'a.tsv', bytes });
    expect(notated(result.sentences)).toEqual(CLEAN);
    expect(result.detected).toMatchObject({ encoding, encodingGuessed });
  });

  it('guesses a Cyrillic code page, and takes another when told', async () => {
    const text = 'мы читали эту книгу вчера вечером и она нам очень понравилась';
    const bytes = Uint8Array.from(text, (letter) => (letter === ' ' ? 32 : letter.charCodeAt(0) - 0x350));
    expect(notated((await readCorpus({ name: '', bytes })).sentences)).toEqual([text]);
    expect(notated((await readCorpus({ name: '', bytes }, { encoding: 'latin1' })).sentences)[0]).toMatch(/^ìû /);
  });

  it('names the line of a damaged byte in UTF-8', async () => {
    const result = await readCorpus({ name: '', bytes: Buffer.concat([Buffer.from(TSV), Buffer.from([0xe9, 9, 78])]) });
    expect(notated(result.sentences).slice(0, 2)).toEqual(CLEAN);
    expect(linesOf(result)).toEqual([8]);
  });
});

describe('word/TAG', () => {
  it('splits at the last slash', async () => {
    const { sentences, problems } = await read('1/2/NUM //PUNCT x/n.pl');
    expect(sentences[0].tokens.map(({ form, tag }) => [form, tag])).toEqual([
      ['1/2', 'NUM'],
      ['/', 'PUNCT'],
      ['x', 'n.pl'],
    ]);
    expect(problems).toEqual([]);
  });

  it('parts items that lost their space, and lists probable slips', async () => {
    const result = await read('said/VV./PUNC\nx/NN/NNP y/JJii/JJ');
    expect(result.sentences.map(({ tokens }) => tokens.map((token) => token.form))).toEqual([
      ['said', '.'],
      ['x/NN', 'y/JJii'],
    ]);
    expect(linesOf(result)).toEqual([1, 2, 2]);
  });

  it('lets untagged words in, unapproved', async () => {
    const result = await read('a/N b c/ d/V');
    expect(notated(result.sentences)).toEqual(['a/N b c d/V']);
    expect(result.sentences[0].approved).toBe(false);
    expect(result.problems).toEqual([{ line: 1, message: 'There is no tag on "b", "c".', isMissingTag: true }]);
  });

  it.skipIf(!hasCorpora)('reads the Afaan Oromo thesis corpus (needs the corpora)', async () => {
    const result = await read(readFileSync(corpusPath('oromo/appendix-corpus.txt'), 'utf8'));
    expect(notated(result.sentences)[0]).toMatch(/ibsame\/VV \.\/PUNC$/);
    expect(result.problems.filter(({ message }) => message.includes('slip'))).toHaveLength(2);
  });
});

describe('tables', () => {
  it('takes TSV forms exactly', async () => {
    expect(notated((await read('"\tP\n#\tS\n_\tS\nNew York\tN\n')).sentences)).toEqual(['"/P #/S _/S New York/N']);
  });

  it('reads a lone column of words', async () => {
    expect(notated((await read('a\nNew York\n\nb\n', 'a.tsv')).sentences)).toEqual(['a New York', 'b']);
  });

  it('splits at final punctuation when nothing else parts the sentences', async () => {
    expect(notated((await read('word,tag\na,N\n.,S\nb,N', 'a.csv')).sentences)).toEqual(['a/N ./S', 'b/N']);
  });

  it.each([
    ['a.csv', 'sentence,word,tag\n1,a,N\n#REF!,b,N\n2,c,N', 3],
    ['a.csv', 'word,tag\na,N\n,,P', 3],
    ['a.csv', 'Jecha,Garee\na,N\nb,V', 1],
    ['a.tsv', 'Corpus\n\na\tN\nb\tV', 1],
    ['a.tsv', 'My corpus\t\n\t\na\tN\nb\tV', 1],
  ])('names the doubtful line of %s: %j', async (name, text, line) => {
    expect(linesOf(await read(text, name))).toContain(line);
  });

  it('takes the columns that it is given', async () => {
    const result = await read('x,y\nN,dog', 'a.csv', { hasHeader: true, columns: ['tag', 'word'] });
    expect(notated(result.sentences)).toEqual(['dog/N']);
    expect(result.detected.columns?.[1]).toEqual({ role: 'word', header: 'y', examples: ['dog'] });
  });

  it('shows near-duplicate tags, and merges them on request', async () => {
    const text = 'a\tnn\nb\tNN\nc\tNN \n';
    expect((await read(text)).similarTags).toEqual([['NN', 'nn']]);
    expect((await read(text, '', { mergeSimilarTags: true })).tags).toEqual([{ tag: 'NN', count: 3 }]);
  });

  it('makes drafts on request', async () => {
    const [first] = (await read(TSV, '', { tags: 'drafts' })).sentences;
    expect([first.approved, first.tokens[0].origin]).toEqual([false, 'draft']);
  });
});

describe('CoNLL-U', () => {
  it('has no tokens for ranges and empty nodes', async () => {
    expect(notated((await read(TREEBANK)).sentences)).toEqual(["I/PRON do/AUX n't/PART go/VERB ./PUNCT"]);
  });

  it('gives XPOS tags their Universal tags', async () => {
    expect((await read(TREEBANK, '', { column: 'xpos' })).tags[0]).toEqual({ tag: 'PRP', count: 1, universal: 'PRON' });
  });

  it('reads XPOS when UPOS is empty', async () => {
    expect(notated((await read(conllu('1 a _ _ n _ _ _ _ _'))).sentences)).toEqual(['a/n']);
  });
});

describe('running text', () => {
  it.each([
    'Either and/or both, on 12/05/2020. See http://a.org/b for TCP/IP.',
    '\tAn indented paragraph goes here.\n\tAnd so does another one.',
    '1\tIn the beginning there was a long verse.\n2\tAnd after it there came another.',
    'ka ni.\nmu ta.\nso we.',
    'राम गया\nसीता आई',
    'Well, yes\nNo, thanks',
    'Hello',
  ])('is not mistaken for a tagged format: %j', async (text) => {
    expect((await read(text)).detected.format).toBe('text');
  });
});

describe('refusals', () => {
  it.each([
    ['%PDF-1.7', /PDF/],
    ['A short text.\0', /zero byte/],
    ['\x89PNG\r\n', /image/],
    ['', /empty/],
    [' \r\n', /empty/],
    ['{"format":"brillig","vers', /project file/],
    ['PK\x03\x04abc', /damaged/],
    ['\xD0\xCF\x11\xE0', /Office/],
    ['\0\0\0\0\x01\x02', /binary/],
  ])('%j', async (content, message) => {
    await expect(readCorpus({ name: 'a.txt', bytes: Buffer.from(content, 'latin1') })).rejects.toThrow(message);
  });

  it.each([
    ['a.conllu', TREEBANK.replace('\tCase=Nom', ''), 3],
    ['a.conllu', TREEBANK.replace('\n4\t', '\n7\t'), 7],
    ['a.conllu', conllu('1-2 ab _ _ _ _ _ _ _ _', '1 a _ X _ _ _ _ _ _'), 1],
    ['a.csv', 'word,tag\na,N\n"b,N\n', 3],
    ['a.csv', 'word,tag\n",P\na,N\n",P\n', 2],
  ])('names the line of a fault in %s', async (name, text, line) => {
    await expect(read(text, name)).rejects.toMatchObject({ name: 'InputError', line });
  });

  it('holds to the limits', async () => {
    await expect(readCorpus({ name: '', bytes: new Uint8Array(MAX_FILE_BYTES + 1) })).rejects.toThrow(/100 MB/);
    await expect(read('a '.repeat(2_000_001))).rejects.toThrow(/2,000,000 tokens/);
    await expect(read(Array.from({ length: 2001 }, (_, at) => `a/T${at}`).join(' '))).rejects.toThrow(
      /2,001 different/,
    );
  });

  it('gives a sound corpus or a clear error for any bytes', async () => {
    const pieces = fc.constantFrom(
      ...'\t\n,;"/ #_1a'.split(''),
      '1-2',
      '0.1',
      'word',
      'tag',
      'sentence',
      '\t_'.repeat(9),
    );
    const typed = fc.string({ unit: pieces, maxLength: 40 }).map((text) => textFile(text).bytes);
    const formats = fc.constantFrom(undefined, ...namesOf(FORMATS));
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), typed, typed), formats, async (bytes, format) => {
        const result = await readCorpus({ name: '', bytes }, { format }).catch((error: unknown) => {
          expect(error).toBeInstanceOf(InputError);
        });
        for (const { tokens } of result?.sentences ?? []) {
          expect(tokens.length).toBeGreaterThan(0);
          expect(tokens.every(({ form, tag }) => /^[^\t\n]+$/.test(form) && tag !== '')).toBe(true);
        }
      }),
      { numRuns: 3000 },
    );
  });
});
