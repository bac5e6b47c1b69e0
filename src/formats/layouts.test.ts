// One small corpus, in each layout that people bring. Every one must give the same words, tags and sentences.
import { describe, expect, it } from 'vitest';
import { notated, textFile } from '../testing/files';
import { readCorpus } from './read';
import type { ReadOptions, ReadResult } from './types';

const read = (text: string, name?: string, options?: ReadOptions): Promise<ReadResult> =>
  readCorpus(textFile(text, name), options);

type Word = { form: string; lemma: string; tag: string; at: number; sentence: number };

const CORPUS: Word[][] = [
  'Herons/heron/NOUN waded/wade/VERB slowly/slowly/ADV ././PUNCT',
  'The/the/DET tide/tide/NOUN was/be/AUX turning/turn/VERB ././PUNCT',
  'Boats/boat/NOUN left/leave/VERB !/!/PUNCT',
].map((line, sentence) =>
  line.split(' ').map((item, at) => {
    const [form, lemma, tag] = item.split('/');
    return { form, lemma, tag, at: at + 1, sentence: sentence + 1 };
  }),
);
const EXPECTED = CORPUS.map((words) => words.map(({ form, tag }) => `${form}/${tag}`).join(' '));

const each = (lineOf: (words: Word[], number: number) => string, gap = '\n'): string =>
  `${CORPUS.map((words, at) => lineOf(words, at + 1)).join(gap)}\n`;
const rows = (rowOf: (word: Word) => string, gap = '\n\n'): string => each((words) => words.map(rowOf).join('\n'), gap);
const items = (words: Word[], itemOf: (word: Word) => string, gap = ' '): string => words.map(itemOf).join(gap);
const slashed = (words: Word[], mark = '/'): string => items(words, ({ form, tag }) => form + mark + tag);
const forms = (words: Word[]): string[] => words.map(({ form }) => form);
const tags = (words: Word[]): string[] => words.map(({ tag }) => tag);
const printed = (list: string[], gap = ', '): string => `[${list.map((item) => `'${item}'`).join(gap)}]`;
const entity = ({ at }: Word): string => (at === 1 ? 'B-ANIMAL' : 'O');
const json = JSON.stringify;

const LAYOUTS: Record<string, Record<string, [text: string, name?: string]>> = {
  'a token a row': {
    'lemma before tag': [rows((w) => `${w.form}\t${w.lemma}\t${w.tag}`)],
    'lemma before tag, spaced': [rows((w) => `${w.form} ${w.lemma} ${w.tag}`)],
    'lemma after tag, spaced': [rows((w) => `${w.form} ${w.tag} ${w.lemma}`)],
    'lemma before tag, commas': [rows((w) => `${w.form},${w.lemma},${w.tag}`)],
    'gloss before tag': [rows((w) => `${w.form}\t${[...w.lemma].reverse().join('')}\t${w.tag}`)],
    'entities before tag': [rows((w) => `${w.form}\t${entity(w)}\t${w.tag}`)],
    'counts before tag': [rows((w) => `${w.form}\t${w.at * 17}\t${w.tag}`)],
    'features before tag': [rows((w) => `${w.form}\tCase=Nom|Number=${w.at}\t${w.tag}`)],
    'language before tag': [rows((w) => `${w.form}\ten\t${w.tag}`)],
    'tag first': [rows((w) => `${w.tag} ${w.form}`)],
    'entities headed Tag': [`Word,Tag,POS\n${rows((w) => `${w.form},${entity(w)},${w.tag}`)}`, 'a.csv'],
    'entities headed Label beside an unknown header': [
      `token\tlabel\tklasse\n${rows((w) => `${w.form}\t${entity(w)}\t${w.tag}`)}`,
    ],
    'position headed pos': [`pos,word,tag\n${rows((w) => `${w.at},${w.form},${w.tag}`)}`, 'a.csv'],
    'only position headed pos': [`pos,word,wordtype\n${rows((w) => `${w.at},${w.form},${w.tag}`)}`, 'a.csv'],
    'headers in Spanish': [`Palabra;Lema;Categoría\n${rows((w) => `${w.form};${w.lemma};${w.tag}`)}`, 'a.csv'],
    'unknown headers': [`Jecha\tGaree\n${rows((w) => `${w.form}\t${w.tag}`)}`],
    'a pandas index': [
      `,sentence_id,word,pos\n${rows((w) => `${w.sentence * 9 + w.at},${w.sentence},${w.form},${w.tag}`, '\n')}`,
      'a.csv',
    ],
    'sentence ids': [rows((w) => `tale-s${w.sentence}\t${w.form}\t${w.tag}`, '\n')],
    'numbers on first rows': [rows((w) => `${w.at === 1 ? w.sentence : ''}\t${w.form}\t${w.tag}`, '\n')],
    'sentence numbers last': [rows((w) => `${w.form}\t${w.tag}\t${w.sentence}`, '\n')],
    'the sentence beside each word': [
      `sentence,word,tag\n${rows((w) => `${forms(CORPUS[w.sentence - 1]).join(' ')},${w.form},${w.tag}`, '\n')}`,
      'a.csv',
    ],
    offsets: [rows((w) => `${w.at * 6}\t${w.at * 6 + 5}\t${w.form}\t${w.tag}`)],
    'CoNLL-X': [rows((w) => `${w.at}\t${w.form}\t${w.lemma}\t${w.tag}\t${w.tag}\t_\t0\tROOT\t_\t_`)],
    'CoNLL-X, spaced': [rows((w) => `${w.at} ${w.form} _ ${w.tag} ${w.tag} _ 0 ROOT`)],
    'CoNLL-2000': [rows((w) => `${w.form} ${w.tag} B-NP`)],
    'CoNLL-2003 for German': [
      `-DOCSTART- -X- -X- -X- O\n\n${rows((w) => `${w.form} ${w.lemma} ${w.tag} I-NC ${entity(w)}`)}`,
    ],
    'CoNLL-2009, predicted only': [
      rows(
        (w) => `${w.at}\t${w.form}\t_\t${w.lemma}\t_\t${w.tag}\t_\t_\t0\t0\tSBJ\tSBJ\t_\t_${'\t_'.repeat(w.sentence)}`,
      ),
    ],
    'CoNLL-2012': [
      `#begin document (bn/x/00); part 000\n${rows((w) => `bn/x/00   0   ${w.at - 1}   ${w.form}   ${w.tag}   (NP*)   -   -   -   Ann   *${'   *'.repeat(w.sentence)}   -`)}\n#end document\n`,
    ],
    TnT: [`%% made by a tagger\n${rows((w) => `${w.form}\t\t${w.tag}`)}`],
    MaltTab: [rows((w) => `${w.form}\t${w.tag}\t${w.at % 3}\tNMOD`)],
    CoreNLP: [rows((w) => `${w.at}\t${w.form}\t${w.lemma}\t${w.tag}\t_\t_\t_`)],
    'CoNLL-U Plus': [
      `# global.columns = ID FORM UPOS HEAD MISC\n${each((words, n) => `# sent_id = ${n}\n# text = a b\n1-2\tab\t_\t_\t_\n${items(words, (w) => `${w.at}\t${w.form}\t${w.tag}\t0\t_`, '\n')}`, '\n\n')}`,
      'a.conllu',
    ],
    'CoNLL-U cut to four columns': [
      each(
        (words, n) => `# sent_id = ${n}\n${items(words, (w) => `${w.at}\t${w.form}\t${w.lemma}\t${w.tag}`, '\n')}`,
        '\n\n',
      ),
    ],
    WebAnno: [
      `#FORMAT=WebAnno TSV 3.2\n#T_SP=a.b.POS|PosValue|coarseValue\n#T_SP=a.b.Lemma|value\n\n\n${each((words) => `#Text=x\n${items(words, (w) => `${w.sentence}-${w.at}\t0-5\t${w.form}\t${w.tag}[1]\t*\t${w.lemma}\t`, '\n')}`, '\n\n')}`,
    ],
  },
  'sentence ends': {
    'no blank lines': [rows((w) => `${w.form}\t${w.tag}`, '\n')],
    'a blank line after every word': [each((words) => items(words, (w) => `${w.form}\t${w.tag}`, '\n\n'), '\n\n\n')],
    EOS: [rows((w) => `${w.form}\t${w.tag}`, '\nEOS\n')],
    'a repeated header': [`word\ttag\n${rows((w) => `${w.form}\t${w.tag}`, '\nword\ttag\n')}`],
    'an item a line': [rows((w) => `${w.form}_${w.tag}`)],
    'an item a line, no blank lines': [rows((w) => `${w.form}/${w.tag}`, '\n')],
    'wrapped lines': [each((words) => `${slashed(words.slice(0, 2))}\n${slashed(words.slice(2))}`, '\n\n')],
  },
  'a sentence a row': {
    'two cells': [each((words) => `${forms(words).join(' ')}\t${tags(words).join(' ')}`)],
    'tags first': [each((words) => `${tags(words).join(' ')}\t${forms(words).join(' ')}`)],
    'two cells under a header': [
      `sentence,tags\n${each((words) => `${forms(words).join(' ')},${tags(words).join(' ')}`)}`,
      'a.csv',
    ],
    'an id, words, lemmas and tags': [
      each((words, n) => `s${n}\t${forms(words).join(' ')}\t${items(words, (w) => w.lemma)}\t${tags(words).join(' ')}`),
      'a.tsv',
    ],
    'items joined by bars': [`words\ttags\n${each((words) => `${forms(words).join('|')}\t${tags(words).join('|')}`)}`],
    'two cells in a .txt': [each((words) => `${forms(words).join(' ')};${tags(words).join(' ')}`)],
    'JSON lists with no header': [each((words) => `${json(forms(words))}\t${json(tags(words))}`)],
    'three bars': [each((words) => `${forms(words).join(' ')} ||| ${tags(words).join(' ')}`)],
    'JSON lists in cells': [
      `tokens\tner_tags\tupos\n${each((words) => [forms(words), words.map(entity), tags(words)].map((list) => json(list)).join('\t'))}`,
    ],
    'NumPy lists': [
      `,words,labels\n${each((words, n) => `${n},${printed(forms(words), ' ')},${printed(tags(words), ' ')}`)}`,
      'a.csv',
    ],
    'Python lists in a .txt': [
      `id,tokens,pos\n${each((words, n) => `${n},"${printed(forms(words))}","${printed(tags(words))}"`)}`,
    ],
    'pairs in a cell': [
      `id,tagged\n${each((words, n) => `${n},"[${items(words, (w) => `('${w.form}', '${w.tag}')`, ', ')}]"`)}`,
      'a.csv',
    ],
    'a tagged cell beside the raw one': [
      `ID,Text,Tagged,English\n${each((words, n) => `${n},${forms(words).join(' ')},${slashed(words)},some words here`)}`,
      'a.csv',
    ],
    'a tagged cell with no header': [each((words) => `"${slashed(words, '_')}"`), 'a.csv'],
    'a tagged word in each cell': [each((words) => items(words, (w) => `${w.form}/${w.tag}`, ',')), 'a.csv'],
    'tags on the line below': [each((words) => `${forms(words).join(' ')}\n${tags(words).join(' ')}`, '\n\n')],
    'tags on the row below': [each((words) => `${forms(words).join(',')}\n${tags(words).join(',')}`), 'a.csv'],
  },
  'JSON and Python': {
    'several lists': [
      each((words, id) => json({ id, tokens: forms(words), ner_tags: words.map(entity), pos_tags: tags(words) })),
    ],
    'entities called tags': [
      each((words) => json({ text: 'a b c', words: forms(words), tags: words.map(entity), pos: tags(words) })),
    ],
    'unknown keys': [each((words) => json({ maneno: forms(words), aina: tags(words) }))],
    'an array': [
      json(
        CORPUS.map((words) => ({ sentence: forms(words), labels: tags(words) })),
        null,
        2,
      ),
      'a.json',
    ],
    'an array under a key': [
      json({ version: 1, data: CORPUS.map((words) => ({ tokens: forms(words), upos: tags(words) })) }),
      'a.json',
    ],
    'objects for tokens': [
      json(CORPUS.map((words) => words.map((w) => ({ id: w.at, text: w.form, lemma: w.lemma, upos: w.tag })))),
      'a.json',
    ],
    CoreNLP: [
      json({
        sentences: CORPUS.map((words, index) => ({
          index,
          tokens: words.map((w) => ({ index: w.at, word: w.form, pos: w.tag })),
        })),
      }),
    ],
    'a token a line': [rows((w) => json({ sentence_id: w.sentence, word: w.form, tag: w.tag }), '\n')],
    pairs: [each((words) => json(words.map((w) => [w.form, w.tag])))],
    'by column': [json({ tokens: CORPUS.map(forms), tags: CORPUS.map(tags) })],
    'printed pairs in one list': [
      `[${each((words) => `[${items(words, (w) => `(u'${w.form}', u'${w.tag}')`, ',\n  ')}]`, ',\n ')}]`,
    ],
    'printed words and tags': [
      `data = [${each((words) => `(${printed(forms(words))}, ${printed(tags(words))})`, ',\n')}]`,
    ],
    'a printed pair a line': [rows((w) => `('${w.form}', '${w.tag}')`, '\n')],
    'printed dictionaries': [each((words) => `{'tokens': ${printed(forms(words))}, 'tags': ${printed(tags(words))}}`)],
  },
  markup: {
    vertical: [
      `<text id="a">\n<p>\n${each((words, n) => `<s n="${n}">\n<name>\n${items(words, (w) => `${w.form}\t${w.lemma}-x\t${w.tag}`, '\n</name>\n')}\n</s>`)}</p>\n</text>\n`,
    ],
    'vertical with a declaration': [
      `<?xml version="1.0"?>\n<corpus>\n${each((words) => `<sentence>\n${items(words, (w) => `${w.form}\t${w.tag}`, '\n')}\n</sentence>`)}</corpus>`,
      'a.xml',
    ],
    'vertical with paragraphs only': [`<doc>\n<p>\n${rows((w) => `${w.form}\t${w.tag}`, '\n')}</p>\n</doc>\n`],
    'vertical, spaced': [each((words) => `<s>\n${items(words, (w) => `${w.form} ${w.tag}`, '\n')}\n</s>`)],
    'vertical, never closed': [each((words) => `<s>\n${items(words, (w) => `${w.form}\t${w.tag}`, '\n')}`)],
    'SSF without chunks': [
      `<document id="">\n<head>\n</head>\n${each((words, n) => `<Sentence id="${n}">\n${items(words, (w) => `${w.at}\t${w.form}\t${w.tag}\t<fs af='${w.lemma},n,,,,,,'>`, '\n')}\n</Sentence>`)}</document>`,
    ],
    'SSF, spaced': [
      each(
        (words, n) =>
          `<Sentence id='${n}'>\n0  ((  SSF\n1  ((  NP\n${items(words, (w) => `1.${w.at}  ${w.form}  ${w.tag}`, '\n')}\n   ))\n   ))\n</Sentence>`,
      ),
    ],
    'ids before a tab': [each((words, n) => `news_00${n}\t${slashed(words, '_')}`)],
    'ids before a space': [each((words, n) => `${n}. ${slashed(words)}`)],
    'ids under a header': [`ID\tValue\n${each((words, n) => `d${n}\t${slashed(words, '\\')}`)}`],
    comments: [each((words, n) => `# sent_id = ${n}\n${slashed(words)}`, '\n\n')],
    'inline elements': [
      `<?xml version="1.0"?>\n<doc><title>A tale</title>\n${each((words, n) => `<s id="${n}">${slashed(words)}</s>`, '')}</doc>`,
    ],
    'elements round wrapped lines': [
      each((words) => `<S>\n${slashed(words.slice(0, 1))}\n${slashed(words.slice(1))}\n</S>`),
    ],
    'chunks on one line': [each((words) => `[ ${slashed(words.slice(0, 2))} ] ${slashed(words.slice(2))}`)],
    'tags in angle brackets inside elements': [
      `<story n="1">\n<body>\n${each((words) => items(words, (w) => `${w.form} <${w.tag}>`))}</body>\n</story>`,
    ],
    'labelled chunks': [each((words) => `[NP ${slashed(words.slice(0, 2))} ] ${slashed(words.slice(2))}`)],
    'chunks with no spaces': [each((words) => `[${slashed(words.slice(0, 2))}] ${slashed(words.slice(2))}`)],
    'chunks over lines': [
      `${'='.repeat(38)}\n\n${each((words) => `[ ${slashed(words.slice(0, 1))} ]\n${slashed(words.slice(1))} `)}`,
    ],
  },
  'other structures': {
    trees: [
      each((words) => `(ROOT\n  (S (NP (-NONE- *T*-1)) ${items(words, (w) => `(${w.tag} ${w.form})`, '\n    ')}))`),
    ],
    'trees with ids': [
      each(
        (words, n) => `( (IP-MAT (NP-SBJ *pro*) ${items(words, (w) => `(${w.tag} ${w.form})`)})\n  (ID TALE,${n}))`,
        '\n\n',
      ),
    ],
    'trees in small letters': [each((words) => `(sent ${items(words, (w) => `(${w.tag} ${w.form})`)})`)],
    'chunk trees': [each((words) => `(S (NP ${slashed(words.slice(0, 2))}) ${slashed(words.slice(2))})`)],
    'Constraint Grammar': [
      rows((w) => `"<${w.form}>"\n\t"${w.lemma}" <x> ${w.tag} Sg @SUBJ #1->2\n;\t"${w.lemma}" X REMOVE:3`, '\n'),
    ],
    Apertium: [each((words) => items(words, (w) => `^${w.form}/${w.lemma}<${w.tag}><sg>/${w.lemma}<${w.tag}><pl>$`))],
    TEI: [
      `<?xml version="1.0"?>\n<TEI><teiHeader><title>A tale</title></teiHeader><text><p>${each((words, n) => `<s xml:id="s${n}">${items(words, (w) => (w.tag === 'PUNCT' ? `<pc pos="${w.tag}">${w.form}</pc>` : `<w lemma="${w.lemma}" pos="${w.tag}">${w.form}</w>`))}</s>`)}</p></text></TEI>`,
    ],
    'XML with the tag as a type': [
      each((words) => `<s>${items(words, (w) => `<w type='${w.tag}'>${w.form}</w>`, '\n')}</s>`),
    ],
    TIGER: [
      `<corpus>${each((words) => `<s><graph><terminals>${items(words, (w) => `<t id="t${w.at}" word="${w.form}" pos="${w.tag}"/>`, '\n')}</terminals></graph></s>`)}</corpus>`,
    ],
    FoLiA: [
      `<FoLiA>${each((words) => `<s><t>Some text</t>${items(words, (w) => `<w><t>${w.form}</t><pos class="${w.tag}"/><lemma class="${w.lemma}"/></w>`)}</s>`)}</FoLiA>`,
    ],
    XCES: [
      `<cesAna><chunk type="p">${rows((w) => `<tok>\n<orth>${w.form}</orth>\n<lex><base>${w.lemma}</base><ctag>${w.tag}</ctag></lex>\n</tok>`)}</chunk></cesAna>`,
    ],
    "CoreNLP's XML": [
      `<root>${each((words) => `<sentence><tokens>${items(words, (w) => `<token id="${w.at}"><word>${w.form}</word><lemma>${w.lemma}</lemma><POS>${w.tag}</POS><NER>O</NER></token>`)}</tokens><parse>(ROOT x)</parse></sentence>`)}</root>`,
    ],
    SGML: [
      each(
        (words, n) => `<s n=${n}>${items(words, (w) => `<${w.tag === 'PUNCT' ? 'c' : 'w'} ${w.tag}>${w.form}`)}</s>`,
      ),
    ],
  },
  notations: Object.fromEntries(
    [
      'w <t>',
      'w<t>',
      'w[t]',
      'w (t)',
      'w{t}',
      'w/[t]',
      '<t>w',
      '[t] w',
      'w#t',
      'w:t',
      'w-t',
      'w / t',
      'w t',
      't/w',
      'w|l|t',
      'w/t/l',
      'w_t_l',
    ].map((shape) => [
      shape,
      [
        each((words) =>
          items(words, (w) => shape.replace(/[wtl]/g, (key) => ({ w: w.form, t: w.tag, l: w.lemma })[key] ?? '')),
        ),
      ],
    ]),
  ),
};

describe.each(Object.entries(LAYOUTS))('%s', (_, layouts) => {
  it.each(Object.entries(layouts))('%s', async (_name, [text, name]) => {
    const { sentences, problems } = await read(text, name);
    expect(notated(sentences)).toEqual(EXPECTED);
    expect(problems.map(({ message }) => message).filter((message) => !message.includes('markup inside'))).toEqual([]);
  });
});

describe('the choice of a tag column', () => {
  const text = rows((w) => `${w.form}\t${w.lemma}\t${w.tag}\t${entity(w)}`);

  it('is explained, and can be overruled', async () => {
    expect((await read(text)).notices).toEqual([
      expect.stringMatching(/from column 3 \(NOUN, VERB, ADV\).*column 2 holds lemmas/),
    ]);
    expect(notated((await read(text, '', { tagColumn: '4' })).sentences)[2]).toBe('Boats/B-ANIMAL left/O !/O');
    await expect(read(text, '', { tagColumn: 'pos' })).rejects.toThrow('no column "pos": the file has 4 columns');
  });

  it('does not take lemmas for tags, and doubts labels', async () => {
    expect((await read(rows((w) => `${w.form}\t${w.lemma}`))).tags).toEqual([]);
    expect((await read(rows((w) => `${w.form}\t${entity(w)}`))).problems[0].message).toMatch(/entity or chunk labels/);
    const numbered = each((words) => json({ tokens: forms(words), pos_tags: words.map(({ at }) => at) }));
    expect((await read(numbered)).problems[0].message).toMatch(/seems to hold numbers/);
  });

  it('finds tags in small letters by how few they are', async () => {
    const lines = Array.from({ length: 120 }, (_, at) => `w${at % 60}a\tg${(at * 7) % 60}x\t${'abcdef'[at % 6]}q`);
    expect((await read(lines.join('\n').replace(/\d/g, (digit) => 'klmnoprstu'[Number(digit)]))).tags).toHaveLength(6);
  });

  it.each([
    'ca Uq\nbheil V-p\ne Pp3\n? Fg\n',
    'Uq\tca\nV-p\tbheil\nPp3\te\nFg\t?\n\nUq\tcuin\n',
    'ca bheil e ?\tUq V-p Pp3 Fg\n',
    "[('ca', 'Uq'), ('bheil', 'V-p'), ('e', 'Pp3'), ('?', 'Fg')]",
  ])('finds codes in any case by the one that punctuation has: %j', async (layout) => {
    expect(notated((await read(layout)).sentences)[0]).toBe('ca/Uq bheil/V-p e/Pp3 ?/Fg');
  });

  it.each([
    '[["ate","the","boy"],["v","det","n"]]\n[["ran","off"],["v","adv"]]\n',
    `id,tagged\n1,"[('ate', 'v'), ('the', 'det'), ('boy', 'n')]"\n2,"[('ran', 'v'), ('off', 'adv')]"\n`,
  ])('finds tags in small letters among lists: %j', async (layout) => {
    const { sentences } = await read(layout, layout.startsWith('id') ? 'a.csv' : '');
    expect(notated(sentences)).toEqual(['ate/v the/det boy/n', 'ran/v off/adv']);
  });

  it('offers the columns when there are too many tags', async () => {
    const lines = Array.from({ length: 2001 }, (_, at) => `${'abc'[at % 3]}\tT${at}\tN`);
    await expect(read(lines.join('\n'), '', { tagColumn: '2' })).rejects.toMatchObject({
      message: expect.stringContaining('wrong column'),
      detected: { columns: [{ role: 'word' }, { role: 'tag' }, { examples: ['N'] }] },
    });
  });
});

describe('sentence ends that cannot be believed', () => {
  const sentence = 'Rain\tN\nfell\tV\n.\tP\n';

  it('are added to, unless the user insists', async () => {
    const text = `${sentence.repeat(5)}\n${sentence.repeat(7)}\n`;
    expect(await read(text)).toMatchObject({ sentences: { length: 12 }, notices: [expect.stringContaining('only 2')] });
    expect((await read(text, '', { sentenceBreaks: 'marked' })).sentences).toHaveLength(2);
  });

  it('are added to in one long run among good sentences', async () => {
    const text = `${`${sentence}\n`.repeat(100)}${sentence.repeat(2)}\n${sentence.repeat(110)}`;
    expect((await read(text)).sentences).toHaveLength(211);
  });

  it('keep a closing quote, and a sentence that goes on', async () => {
    const words = '" Go ! " she said . " No . " He stayed .'.split(' ');
    const { sentences } = await read(words.map((word) => `${word}\tX`).join('\n'));
    expect(sentences.map(({ tokens }) => tokens.length)).toEqual([7, 4, 3]);
  });

  it('never leave thousands of words as one sentence', async () => {
    const { sentences, problems } = await read('a\tN\nb\tV\n'.repeat(3000));
    expect([sentences.length, problems[0].message]).toEqual([120, expect.stringContaining('pieces of 50')]);
  });
});

describe('what is known of a sentence', () => {
  const cited = async (text: string, name?: string): Promise<string[]> => {
    const { sentences } = await read(text, name);
    return notated(sentences).map((words, at) => `${sentences[at].reference ?? '-'} ${words}`);
  };

  it('keeps ids, and tags with levels', async () => {
    expect(await cited('h1\tघर_N_NN है_V_VM\nh2\tयह_PR_PRP भी_RP\n')).toEqual([
      'h1 घर/N_NN है/V_VM',
      'h2 यह/PR_PRP भी/RP',
    ]);
  });

  it('keeps verses, and leaves out notes and markers', async () => {
    const text = String.raw`\id GEN made up
\h Tides
\c 2
\s1 The flood
\p
\v 1 The \w sea|lemma="sea"\w* rose,\f + \fr 2:1 \ft Or lake.\f*
\v 2 and \nd Ama\nd* ran. She sang:
\q1 Go back,
\q2 water.
\p \v 3-4 It went.`;
    expect(await cited(text)).toEqual([
      '- The flood',
      'GEN 2:1 The sea rose , and Ama ran .',
      'GEN 2:2 She sang : Go back , water .',
      'GEN 2:3-4 It went .',
    ]);
  });

  it.each([
    '1\n00:00:01,000 --> 00:00:02,000\n<i>When the rain\nstops,</i>\n\n2\n00:00:03,000 --> 00:00:04,000\nwe go.\n- Good.\n',
    'WEBVTT\n\nNOTE a remark\n\nintro\n00:00:01.000 --> 00:00:02.000 align:start\nWhen the rain stops,\n\n00:00:03.000 --> 00:00:04.000\nwe go. Good.\n',
    '00:00:01.000,00:00:02.000\nWhen the rain stops,\n\n00:00:03.000,00:00:04.000\nwe go. Good.\n',
    '[Events]\nDialogue: 0,00:00:01.00,0:00:02.00,Default,,0,0,0,,{\\i1}When the rain\\Nstops,\nDialogue: 0,00:00:03.00,0:00:04.00,Default,,0,0,0,,we go. Good.\n',
  ])('keeps the times of subtitles: %j', async (text) => {
    expect(await cited(text)).toEqual(['00:00:01 When the rain stops , we go .', '00:00:03 Good .']);
  });

  it('tokenises a column of raw sentences', async () => {
    expect(await cited('id,text\na7,"Rain fell, hard."\na8,We ran home.\n', 'a.csv')).toEqual([
      'a7 Rain fell , hard .',
      'a8 We ran home .',
    ]);
  });

  it('names a row whose tags do not match its words', async () => {
    const { sentences, problems } = await read('a b c\tN V N\nd e f\tN V\ng h\tN V\n');
    expect(notated(sentences)).toEqual(['a/N b/V c/N', 'd e f', 'g/N h/V']);
    expect(problems).toEqual([{ line: 2, message: expect.stringContaining('3 words but 2 tags') }]);
  });

  it('leaves a word untagged when its analyses disagree', async () => {
    const { sentences, problems } = await read('^saw/see<v>/saw<n>$ ^zzz/*zzz$ ^it/it<prn><sg>$');
    expect([notated(sentences), problems.length]).toEqual([['saw zzz it/prn'], 1]);
    expect(sentences[0].tokens[2]).toMatchObject({ lemma: 'it', features: 'sg' });
  });
});

describe('look-alikes', () => {
  it.each([
    ['<s>\tSYM\n</s>\tSYM\nend\tN\n\n<p>\tSYM\n', ['<s>/SYM </s>/SYM end/N', '<p>/SYM']],
    ['<s>/SYM opens/V ./P\n</s>/SYM closes/V ./P\n', ['<s>/SYM opens/V ./P', '</s>/SYM closes/V ./P']],
    ['[/LB a/N ]/RB\n((/LB b/N ))/RB\n', ['[/LB a/N ]/RB', '((/LB b/N ))/RB']],
    ['1990/NUM came/V ./P\n2001/NUM went/V ./P\n', ['1990/NUM came/V ./P', '2001/NUM went/V ./P']],
    ['Yes/I\nNo/I\nMaybe/A\n', ['Yes/I', 'No/I', 'Maybe/A']],
    [
      'A/D title/N\nRain/N fell/V ./P\n\nWe/N ran/V ./P\nThey/N hid/V ./P\n',
      ['A/D title/N', 'Rain/N fell/V ./P', 'We/N ran/V ./P', 'They/N hid/V ./P'],
    ],
    ['#\tSYM\n#tag\tX\nEOS\tN\n====\tSYM\n', ['#/SYM #tag/X EOS/N ====/SYM']],
    ['no\tDET\tno\nform\tN\tword\nthe\tDET\tthe\nend\tN\tend\n', ['no/DET form/N the/DET end/N']],
    ['1\tNUM\n2\tNUM\n3\tNUM\n4\tNUM\ngo\tV\n', ['1/NUM 2/NUM 3/NUM 4/NUM go/V']],
    ['New York\tPROPN\nSan Juan\tPROPN\nin spite of\tADP\n', ['New York/PROPN San Juan/PROPN in spite of/ADP']],
    ['học sinh\tN\nđi\tV\ntrường học\tN\n\ngiáo viên\tN\n', ['học sinh/N đi/V trường học/N', 'giáo viên/N']],
    ['ran\tV Past Sg\nhome\tN Sg Acc\n.\tP\n', ['ran/V Past Sg home/N Sg Acc ./P']],
    ['"\tP\n[\tP\n{\tP\n', ['"/P [/P {/P']],
    ['Mr.\nOkoro\nleft\n.\nHe\nran\n.\n', ['Mr. Okoro left .', 'He ran .']],
  ])('%j', async (text, expected) => {
    expect(notated((await read(text)).sentences)).toEqual(expected);
  });

  it.each([
    '(A short note) We left (at noon).',
    '(NB (see below) this matters.) We left at noon and came back late.',
    'The UN (UN) and the African Union (AU) met the World Bank (WB) today.',
    'He wrote <b> on the board, and then </b> after it, as the teacher had asked.',
    '[Laughs] We went home. [Pause] Then it rained all through the night.',
    '["Yes," she said.] We left.',
    'Meet at 10:30, or at 11:15.\nBring x^2 and $5.',
    'THE RAIN FELL\nWE RAN HOME\nIT WAS COLD\nWE LIT FIRES',
    'We sailed at dawn.\nIt was calm all day long.\nNo word came from the boats.',
    'Do not wait for me , just take the boat .',
    'we left the bay at dawn , and sailed on\nno wind came up all day so we sat still',
    '(Rain fell) (Children played)',
    'One line here\nAnother line there\nA third one\nAnd a fourth',
    'A: hello there\nB: good day\nA: how now\nB: well enough',
    '我们回家。\n下雨了。\n\n天很冷。\n他们走了。\n',
    'ni-li-fika nyumba-ni\n1SG-PST-arrive house-LOC\nI arrived at home',
  ])('is running text: %j', async (text) => {
    expect((await read(text)).detected.format).toBe('text');
  });
});

describe('structures that are not read', () => {
  it.each([
    [/JSON/, '{"title": "A tale", "pages": [1, 2], "keywords": ["sea", "rain"]}'],
    [/JSON/, '{"text": "Rain fell on the town."}\n{"text": "We ran home at once."}\n'],
    [/JSON is damaged/, '{"tokens": ["a"], "tags": ["N"]}\n{"tokens": ["b"], "ta'],
    [/Python/, "{'name': 'tale', 'pages': 3}"],
    [/Python/, '[(Rain, N), (fell, V)]'],
    [/Python list is not closed/, "[('a', 'N'), ('b', 'V')"],
    [/XML/, '<story>\n<line>Rain fell on the town.</line>\n<line>We ran.</line>\n</story>'],
    [/XML/, '<entries><entry><word>rain</word><meaning>water from the sky</meaning></entry></entries>'],
    [/XML/, '<NOUN>Rain</NOUN> <VERB>fell</VERB>'],
    [/HTML/, '<p>Rain fell.</p>\n<p>We ran.<br/>It was cold.</p>'],
    [/trees/, '(S (NP the dog) (VP ran home))'],
    [/trees/, '[S [NP [N Rain]] [VP [V fell]]]'],
    [/tree is not closed/, '(S (NP (N Rain)) (VP (V fell)'],
    [/Apertium/, '^rain<n><sg>$ ^fall<vblex><past>$'],
    [/TextGrid/, 'File type = "ooTextFile"\nObject class = "TextGrid"\n'],
    [/CHAT/, '@UTF8\n@Begin\n*CHI:\tmore rain .\n%mor:\tqn|more n|rain .\n'],
    [/LaTeX/, '\\documentclass{article}\n\\begin{document}\nRain.\n'],
    [/brat/, 'T1\tNOUN 0 4\tRain\nT2\tVERB 5 9\tfell\n'],
    [/NEGRA/, '#BOS 1\nRain\tNN\t--\tSB\t500\n#EOS 1\n'],
    [/HFST/, 'rains\train+N+Pl\t0.0\nrains\train+V+Sg3\t0.0\n\nfell\tfall+V+Past\t0.0\n'],
    [/MeCab/, '雨\t名詞,一般,*,*,*,*,雨,アメ,アメ\nが\t助詞,格助詞,一般,*,*,*,が,ガ,ガ\nEOS\n'],
  ])('%s: %j', async (name, text) => {
    await expect(read(text)).rejects.toThrow(name);
  });
});
