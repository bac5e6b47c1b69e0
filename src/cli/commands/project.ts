import { Command, Option } from 'commander';
import { formsOf, runningText, toTagged, type TaggedSentence } from '../../corpus/sentence';
import { readBilingualDictionary } from '../../formats/lists/dictionary';
import { readAffixRules } from '../../formats/lists/morphology';
import { FORMATS, namesOf } from '../../formats/list';
import { tagEnglish } from '../../projection/english';
import { project, PROJECTION_METHODS, type ProjectionMethod } from '../../projection/project';
import { defaultTagTable } from '../../projection/tag-table';
import { addInputOptions, readInput, type InputFlags } from '../corpus-input';
import {
  addOutputOptions,
  checkConfidenceFormat,
  retagged,
  withConfidences,
  writeResult,
  type OutputFlags,
} from '../corpus-output';
import { entriesOf } from '../setup';
import { loadTagset, tagsetOption } from '../tagset';
import { inFile, progressLine } from '../terminal';

interface Flags extends InputFlags, OutputFlags {
  source: string;
  sourceFrom?: string;
  method: ProjectionMethod;
  dictionary?: string;
  affixes?: string;
  tagset?: string;
  confidence?: boolean;
}

async function readSource({ source, sourceFrom, column }: Flags): Promise<TaggedSentence[]> {
  const { sentences, tags } = await readInput(source, { from: sourceFrom, column, sentencePerLine: true });
  if (tags.length > 0) return sentences.map(toTagged);
  return tagEnglish(
    sentences.map(({ tokens }) => runningText(tokens)),
    progressLine('Tagging the English'),
  );
}

async function run(path: string, flags: Flags): Promise<void> {
  checkConfidenceFormat(flags);
  const { sentences } = await readInput(path, { ...flags, sentencePerLine: true });
  const source = await readSource(flags);
  const tagset = flags.tagset === undefined ? undefined : await loadTagset(flags.tagset);
  const input = {
    target: sentences.map(formsOf),
    source,
    method: flags.method,
    dictionary: await entriesOf(flags.dictionary, readBilingualDictionary),
    affixes: await entriesOf(flags.affixes, readAffixRules),
    tagTable:
      tagset &&
      defaultTagTable(
        source.flatMap((sentence) => sentence.tags),
        tagset,
      ),
    tagset,
  };
  const projection = await inFile(`${path} and ${flags.source}`, () => project(input, progressLine('Projecting')));
  const drafts = projection.sentences.map((tokens, index) => {
    const draft = retagged(
      sentences[index],
      tokens.map((token) => token.tag),
    );
    return flags.confidence
      ? withConfidences(
          draft,
          tokens.map((token) => token.link.confidence),
        )
      : draft;
  });
  await writeResult(drafts, flags, tagset);
}

export function projectCommand(): Command {
  const command = new Command('project')
    .description('draft tags for a text from its translation')
    .argument('<target>', 'the text; raw text has a sentence on each line')
    .requiredOption('--source <file>', 'the translation: a tagged file, or English with a sentence on each line')
    .addOption(new Option('--source-from <format>', "the translation's format").choices(namesOf(FORMATS)))
    .addOption(new Option('--method <method>', 'the way to link words').choices(PROJECTION_METHODS).default('full'))
    .option('--dictionary <file>', 'a table of word and comma-separated translations')
    .option('--affixes <file>', 'affix rules, through which a word finds its root in the dictionary')
    .addOption(tagsetOption())
    .option('--confidence', 'add a column of confidences, from 0 to 1');
  return addInputOptions(addOutputOptions(command)).action(run);
}
