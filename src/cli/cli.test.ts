// These run the built program, as a user does.
import { spawn, spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { corpusPath, hasCorpora } from '../testing/corpora';
import { GLOSSED_EAF, GLOSSED_FLEXTEXT } from '../testing/field';
import { conllu, TREEBANK } from '../testing/files';

const folder = mkdtempSync(join(tmpdir(), 'brillig-'));
const program = join(folder, 'cli', 'brillig.js');

const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
const read = (name: string): string => readFileSync(join(folder, name), 'utf8');

function run(words: string | string[], input?: string): SpawnSyncReturns<string> {
  const args = typeof words === 'string' ? words.split(' ') : words;
  return spawnSync(process.execPath, [program, ...args], { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

function output(words: string | string[], input?: string): string {
  const { status, stdout, stderr } = run(words, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

// "can" is a noun after "the" and an auxiliary elsewhere, which takes a contextual rule.
const SENTENCES = ['we/PRON can/AUX run/VERB', 'the/DET can/NOUN fell/VERB', 'dogs/NOUN can/AUX see/VERB us/PRON'];

beforeAll(async () => {
  await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: join(folder, 'cli') } });
  write('package.json', '{ "type": "module" }');
  write('corpus.txt', `${SENTENCES.join('\n')}\n`.repeat(20));
  write('raw.txt', 'the can fell');
  output('train corpus.txt --method brill -o brill.model');
});

afterAll(() => rmSync(folder, { recursive: true }));

describe('checking words', () => {
  const PARTLY = 'the\tDET\nwug\t\nfell\tVERB\n\nwe\t\nzorp\tADV\nwug\t\n\nwug\t\nthe\t\n';

  it('learns from single words only with --partial', () => {
    write('partly.tsv', PARTLY);
    expect(run('train partly.tsv -o p.model').stderr).toMatch(/No sentence is fully tagged.*--partial/);
    expect(run('train partly.tsv raw.txt --partial -o p.model')).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('no tag on'),
    });
    expect(output('tag - --model p.model --to slash', 'the zorp')).toBe('the/DET zorp/ADV\n');
    expect(run('train raw.txt --partial -o p.model').stderr).toMatch(/nothing to learn from/);
  });

  it('lists the untagged words, each form once before any twice', () => {
    const rows = output('review - --count 9', PARTLY).trimEnd().split('\n');
    expect(rows.slice(0, 2)).toEqual([
      expect.stringMatching(/^\d\t\d\twug\t[A-Z]+$/),
      expect.stringMatching(/^2\t1\twe\t/),
    ]);
    expect(rows.map((row) => row.split('\t').slice(0, 2).join('.')).sort()).toEqual([
      '1.2',
      '2.1',
      '2.3',
      '3.1',
      '3.2',
    ]);
    expect(output('review corpus.txt')).toBe('');
  });

  it('starts an untagged text with its commonest word', () => {
    expect(output('review - --count 1 --tagset universal', 'one two three two')).toBe('1\t2\ttwo\tNOUN\n');
  });
});

describe('train and tag', () => {
  it('tags raw text with the default method', () => {
    output('train corpus.txt --text raw.txt -o blend.model');
    expect(output('tag raw.txt --model blend.model --to slash')).toBe(`${SENTENCES[1]}\n`);
  });

  it("keeps a model's words whole in raw text, and says what it rejoined", () => {
    write('dictionary.tsv', 'ice cream\tNOUN\n');
    write('whole.txt', 'we/PRON can/AUX a+b/VERB\n');
    output('train whole.txt --dictionary dictionary.tsv --method lexicon -o whole.model');
    const { stdout, stderr } = run('tag - --model whole.model', 'we a+b ice cream c-\nan');
    expect(stdout).toBe('we\tPRON\na+b\tVERB\nice cream\tNOUN\ncan\tAUX\n\n');
    expect(stderr).toMatch(/1 found, such as “can”; --no-rejoin-hyphens/);
  });

  it('keeps fixed points, and gives confidences', () => {
    const rows = output('tag - --model brill.model --confidence', 'we\t\ncan\tNOUN\n').trim().split('\n');
    expect(rows).toEqual([expect.stringMatching(/^we\tPRON\t(0\.\d+|1\.0+)$/), 'can\tNOUN\t1.0000']);
    expect(output('tag - --model brill.model --retag --to slash', 'we/X can/X')).toBe('we/PRON can/AUX\n');
  });

  it('changes only the tag column of CoNLL-U', () => {
    const file = (tag: string): string => conllu('# sent_id = x', `1 we I ${tag} p _ 0 root _ _`);
    expect(output('tag - --model brill.model --to conllu', file('_'))).toBe(file('PRON'));
  });

  it("uses the analyser's tables", () => {
    write('roots.tsv', 'zorp\tregular\tVERB\nblick\tplural\tNOUN\n');
    write('affixes.tsv', 'paradigm\tsuffix\ttag\nregular\ted\tVERB\nplural\ted\tNOUN\n');
    output('train corpus.txt --method lexicon --roots roots.tsv --affixes affixes.tsv -o roots.model');
    expect(output('tag - --model roots.model --to slash', 'zorped blicked')).toBe('zorped/VERB blicked/NOUN\n');
  });

  it('works from a dictionary and own rules alone', () => {
    write('words.csv', 'word,tag\nkampil,N\nahasu,J\n');
    write('own.txt', 'any -> V if word is unknown and word starts with mo-\n');
    output('train --dictionary words.csv --rules own.txt -o own.model');
    expect(output('tag - --model own.model --to slash', 'ahasu monoodo kampil')).toBe('ahasu/J monoodo/V kampil/N\n');
  });
});

describe('measuring', () => {
  it('scores a model', () => {
    const figures = JSON.parse(output('evaluate - --model brill.model --json', 'the/DET can/NOUN fell/VERB us/X'));
    expect(figures).toMatchObject({ tokens: 4, accuracy: 0.75 });
  });

  it('cross-validates', () => {
    const figures = JSON.parse(output('evaluate corpus.txt --folds 4 --method lexicon --json'));
    expect(figures).toMatchObject({ tokens: 200, accuracy: 0.9, folds: { length: 4 } });
    expect(output('evaluate corpus.txt --folds 4 --method lexicon')).toMatch(/^overall +200 +90\.00%$/m);
  });

  it('replays to the end of a sentence', () => {
    const { tokens, corrections } = JSON.parse(output('replay corpus.txt --tokens 101 --text raw.txt --json'));
    expect(tokens).toBe(103);
    expect(corrections).toBeGreaterThan(3);
    expect(corrections).toBeLessThan(30);
  });

  it('measures agreement, and says what it could not compare', () => {
    write('first.txt', 'a/N b/N c/V d/V\nonly/N');
    const { stdout, stderr } = run('agree first.txt - --json', 'a/N b/V c/V d/V');
    expect(JSON.parse(stdout)).toMatchObject({ tokens: 4, agreement: 0.75, kappa: 0.5 });
    expect(stderr).toMatch(/first.txt: Not scored: 1 sentence/);
  });
});

describe('layers', () => {
  const row = (id: number, form: string, lemma = '_', tag = '_', features = '_', misc = '_'): string =>
    `${[id, form, lemma, tag, '_', features, '_', '_', '_', misc].join('\t')}\n`;
  const sentenceOf = (stem: string): string =>
    row(1, 'nu', 'nu', 'DET', '_', 'Gloss=the') + row(2, `${stem}ek`, stem, 'NOUN', 'Number=Plur') + '\n';

  beforeAll(() => {
    write(
      'layers.conllu',
      Array.from({ length: 60 }, (_, at) => sentenceOf(`b${'aeiou'[at % 5]}${'lmnprstvwxyz'[at % 12]}`)).join(''),
    );
    output('train layers.conllu --layers lemma,features,gloss -o layers.model');
  });

  it('fills what is empty, and keeps what is there', () => {
    const given = `${row(1, 'nu', 'mine', '_', 'A=B')}${row(2, 'wanek')}\n`;
    expect(output('tag - --from conllu -m layers.model --to conllu', given)).toBe(
      `${row(1, 'nu', 'mine', 'DET', 'A=B', 'Gloss=the')}${row(2, 'wanek', 'wan', 'NOUN', 'Number=Plur')}\n`,
    );
    expect(output('tag - -m layers.model', 'nu wanek')).toBe('nu\tDET\nwanek\tNOUN\n\n');
  });

  it('scores each layer where it has a value, and all of them together', () => {
    const gold = sentenceOf('wan') + sentenceOf('tul').replace('\ttul\t', '\todd\t');
    expect(JSON.parse(output('evaluate - --from conllu -m layers.model --json', gold))).toMatchObject({
      accuracy: 1,
      layers: { lemma: 0.75, features: 1, gloss: 1, all: 0.75 },
      all: 0.75,
    });
  });

  it('replays a layer after the ones before it are corrected', () => {
    expect(JSON.parse(output('replay layers.conllu --layers features,gloss --tokens 10 --json')).layers).toEqual({
      features: { tokens: 10, corrections: 1 },
      gloss: { tokens: 5, corrections: 1 },
    });
  });

  it('refuses layers that nothing supplies', () => {
    expect(run('train corpus.txt --layers lemma -o none.model').stderr).toMatch(/has a value for lemma/);
    expect(run('tag raw.txt -m brill.model --layers gloss').stderr).toMatch(/has not learned gloss/);
  });
});

describe('rules', () => {
  it('lists them in words, and in the form that --rules reads', () => {
    expect(output('rules --model brill.model')).toMatch(/1\. auxiliary.* becomes .*noun.*\(fixed 20, broke 0\)/);
    output('rules --model brill.model --to text -o learned.txt');
    output('train corpus.txt --method lexicon --rules learned.txt -o adopted.model');
    expect(output('tag raw.txt --model adopted.model --to slash')).toBe(`${SENTENCES[1]}\n`);
  });

  it('lists CN2 rules by scheme', () => {
    output('train corpus.txt --method cn2 -o cn2.model');
    expect(output('rules --model cn2.model')).toMatch(/^CN2 rules: .*noun.*\n +1\. .*\(right on \d+ of \d+\)$/m);
  });

  it("goes out to Brill's files and back", () => {
    output('rules --model brill.model --to brill -o out');
    expect(read('out/LEXICON')).toContain('can AUX NOUN\n');
    const rules = '--lexical-rules out/LEXICALRULEFILE --contextual-rules out/CONTEXTUALRULEFILE';
    output(`import-brill --lexicon out/LEXICON ${rules} -o back.model`);
    expect(output('tag - --model back.model --to slash', 'the can fell\n\nzzz')).toBe(`${SENTENCES[1]}\nzzz/NOUN\n`);
  });

  it.skipIf(!hasCorpora)("matches Brill's own tagger (needs the corpora)", () => {
    const path = (name: string): string => corpusPath(`brill-1.14/${name}`);
    const rules = ['--lexical-rules', path('LEXICALRULEFILE'), '--contextual-rules', path('CONTEXTUALRULEFILE')];
    output(['import-brill', '--lexicon', path('LEXICON'), ...rules, '-o', 'english.model']);
    const given = output([
      'tag',
      path('input.txt'),
      '--from',
      'lines',
      '--model',
      'english.model',
      '--to',
      'slash',
    ]).split(/\s+/);
    const expected = readFileSync(path('expected.txt'), 'utf8').split(/\s+/);
    expect(given).toHaveLength(expected.length);
    expect(given.filter((item, at) => item === expected[at]).length / expected.length).toBeGreaterThanOrEqual(0.9995);
  });
});

describe('convert', () => {
  it('tokenises raw text', () => {
    expect(output('convert - --to lines --abbreviations Obb.', 'Obb. Ali dhufe. Eeyyee!')).toBe(
      'Obb. Ali dhufe .\nEeyyee !\n',
    );
  });

  it('gives CoNLL-U back, or its other column', () => {
    expect(output('convert - --to conllu', TREEBANK)).toBe(TREEBANK);
    expect(output('convert - --to slash --column xpos', TREEBANK)).toMatch(/^I\/PRP do\/VBP/);
  });

  it('says what it chose, and warns of tags that differ in case', () => {
    const table = 'Oxen\tox\tNN\nwalked\twalk\tVB\nhome\thome\tnn\n';
    const { stdout, stderr } = run('convert - --to slash', table);
    expect(stdout).toBe('Oxen/NN walked/VB home/nn\n');
    expect(stderr).toMatch(/^note: .*from column 3.*\nwarning: .*NN and nn look alike/);
    expect(output('convert - --to slash --tag-column 2', table)).toBe('Oxen/ox walked/walk home/home\n');
  });

  it('adds layers to a table only on request', () => {
    expect(output('convert - --to csv', TREEBANK)).toMatch(/word,tag\r\n1,I,PRON\r\n/);
    expect(output('convert - --layers lemma', TREEBANK)).toMatch(/^word\ttag\tlemma\nI\tPRON\tI\n/);
    const { stdout, stderr } = run('convert - --to conllu', 'word,tag,lemma\noxen,NOUN,ox\n');
    expect([stdout.split('\n')[2], stderr]).toEqual(['1\toxen\tox\tNOUN\t_\t_\t_\t_\t_\t_', '']);
  });

  it('warns of a word list with no rows', () => {
    write('no-rows.tsv', 'word\ttag\n');
    expect(run('train corpus.txt --method lexicon --dictionary no-rows.tsv -o no-rows.model').stderr).toMatch(
      /warning: no-rows.tsv: .*no rows/,
    );
  });

  it("takes the format from the output's name", () => {
    output('convert corpus.txt -o corpus.xlsx');
    expect(output('convert corpus.xlsx --to slash')).toBe(read('corpus.txt'));
  });

  it('does not let drafts pass for approved work', () => {
    const marked = 'sentence,word,tag,approved\n1,a,N,yes\n2,b,V,no\n';
    expect(output('convert - --to slash', marked)).toBe('a/N\nb/\n');
    expect(output('convert - --to slash --include-unapproved', marked)).toBe('a/N\nb/V\n');
    expect(output('convert - --to slash --approved-only', marked)).toBe('a/N\n');
  });

  it('splits', () => {
    output('convert corpus.txt --split 90,0,10 -o parts.zip');
    expect(Object.keys(unzipSync(readFileSync(join(folder, 'parts.zip'))))).toEqual([
      'corpus.train.tsv',
      'corpus.test.tsv',
    ]);
  });

  it('warns by line', () => {
    expect(run('convert -', 'a/N\nb c/V').stderr).toBe('warning: standard input, line 2: There is no tag on "b".\n');
  });
});

describe('project', () => {
  beforeAll(() => write('malay.tsv', 'polis\tpolice\nlelaki\tman, men\n'));
  const command = 'project - --source english.txt --dictionary malay.tsv --to slash';

  it("takes a tagged source, and leaves a missed word's tag empty", () => {
    write('english.txt', 'police/A saw/B men/C');
    expect(output(`${command} --method mewa`, 'polis/X qqq/X lelaki/X')).toBe('polis/A qqq/ lelaki/C\n');
  });

  it('tags an English source itself', () => {
    write('english.txt', 'The police saw the men.\nThey ran. Fast.\n');
    expect(output(command, 'polis nampak lelaki.\nMereka lari. Laju.')).toMatch(
      /^polis\/NOUN .*lelaki\/NOUN.*\nMereka.*\n$/,
    );
  });
});

describe('errors', () => {
  beforeAll(() => {
    write('bad.conllu', TREEBANK.replace('\tCase=Nom', ''));
    write('bad-rules.txt', 'A -> B\nA -> B if\n');
    write('empty.txt', '');
    write('other.txt', 'x/N');
  });

  it.each([
    ['convert missing.txt', /missing.txt: There is no such file/],
    ['convert cli', /cli: This is a folder/],
    ['convert empty.txt', /empty.txt: The file is empty/],
    ['convert bad.conllu', /bad.conllu, line 3: .* has 9/],
    ['convert raw.txt --to pdf', /choices/],
    ['convert raw.txt --encoding klingon', /raw.txt: "klingon"/],
    ['train raw.txt', /raw.txt: .*no tags/],
    ['train', /nothing to learn from/],
    ['train corpus.txt --rules bad-rules.txt', /bad-rules.txt, line 2: Expected/],
    ['train corpus.txt --roots raw.txt', /--affixes/],
    ['import-brill --lexicon empty.txt', /empty.txt: The lexicon is empty/],
    ['tag raw.txt --model corpus.txt', /corpus.txt: .*model/],
    ['tag raw.txt --model brill.model --to slash --confidence', /--confidence/],
    ['evaluate corpus.txt', /--model.*--folds/],
    ['evaluate corpus.txt --model brill.model --folds 3', /cannot be used with/],
    ['evaluate corpus.txt --folds 1', /whole number from 2/],
    ['evaluate other.txt --folds 2', /other.txt: 2 folds/],
    ['replay corpus.txt --tokens many', /whole number/],
    ['rules --model brill.model --to brill', /kept: This is a file/],
    ['project raw.txt --source corpus.txt', /raw.txt and corpus.txt: .*1 and 60/],
    ['agree corpus.txt other.txt', /nothing can be compared/],
    ['tran', /unknown command 'tran'/],
  ])('%s is one line, and leaves the output file alone', (command, message) => {
    write('kept', 'as it was');
    const { status, stdout, stderr } = run(`${command} -o kept`);
    expect([status, stdout, read('kept')]).toEqual([1, '', 'as it was']);
    expect(stderr).toMatch(/^error: .*\n(\(Did you mean.*\n)?$/);
    expect(stderr).toMatch(message);
  });

  it('names an output that cannot be written, and leaves nothing behind', () => {
    expect(run('convert raw.txt -o nowhere/a.tsv').stderr).toMatch(/nowhere.a.tsv: There is no such file or folder/);
    expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});

describe('serve', () => {
  it('says when the app is not built', () => {
    expect(run('--port 0').stderr).toMatch(/npm run build/);
  });

  it('serves the app, and does not move when its port is taken', async () => {
    mkdirSync(join(folder, 'app'));
    write('app/index.html', '<title>Brillig</title>');
    const server = spawn(process.execPath, [program, '--port', '0']);
    try {
      const [address, port] = /http:\/\/localhost:(\d+)/.exec(String(await once(server.stdout, 'data')))!;
      expect(await (await fetch(address)).text()).toBe('<title>Brillig</title>');
      expect((await fetch(`${address}/assets/missing.js`)).status).toBe(404);
      expect(run(`--port ${port}`)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`Port ${port} is in use`),
      });
    } finally {
      server.kill();
    }
  });
});

describe('files of the field tools', () => {
  it('are converted back byte for byte, and read by the tiers that are named', () => {
    const file = `\uFEFF${GLOSSED_EAF.replaceAll('\n', '\r\n')}`;
    write('story.eaf', file);
    output('convert story.eaf -o same.eaf');
    expect(read('same.eaf')).toBe(file);
    expect(output('convert story.eaf --tiers ge@Ama=tag,tx@Bo=ignore --to slash')).toMatch(/^Timu\/dog kalañi\/eat/);
  });

  it("take a tagger's tags by a splice, with a lexicon as its dictionary, and keep their guesses", () => {
    write('dog.flextext', GLOSSED_FLEXTEXT);
    write('words.db', '\\lx sopo\n\\ps fishy\n');
    output('train corpus.txt --method lexicon --dictionary words.db --categories fishy=PRON -o lexicon.model');
    const tagged = output('tag dog.flextext --model lexicon.model --to flextext');
    const end = GLOSSED_FLEXTEXT.indexOf('<word\n');
    expect(tagged.slice(0, end)).toBe(GLOSSED_FLEXTEXT.slice(0, end));
    expect(tagged).toContain('<item type="gls" lang="en"/><item type="pos" lang="en">PRON</item>');
  });

  it('keep the tags that are decided beside a draft, in a format that cannot mark one', () => {
    expect(output('convert - --to tsv', GLOSSED_FLEXTEXT)).toMatch(/^Timu\tn\nkalañi\t\nsopo\t\n/);
  });
});
