import { Command, Option } from 'commander';
import { InputError } from '../../corpus/problem';
import { formsOf, toTagged, type Sentence, type TaggedSentence } from '../../corpus/sentence';
import { readBilingualDictionary } from '../../formats/lists/dictionary';
import { readAffixRules } from '../../formats/lists/morphology';
import { FORMATS, namesOf } from '../../formats/list';
import { tagFreeTranslations } from '../../project/free-translations';
import { tagEnglish } from '../../projection/english';
import { projectTags, PROJECTION_METHODS, type ProjectionMethod } from '../../projection/project-tags';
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
import { inFile, placed, progressLine } from '../terminal';

interface Flags extends InputFlags, OutputFlags {
  source?: string;
  sourceFrom?: string;
  method: ProjectionMethod;
  dictionary?: string;
  affixes?: string;
  tagset?: string;
  confidence?: boolean;
}

async function readSource(
  path: string,
  target: Sentence[],
  { source, sourceFrom, column }: Flags,
): Promise<TaggedSentence[]> {
  if (source === undefined) {
    if (target.every(({ freeTranslation }) => !freeTranslation)) {
      throw new InputError(placed(path, { message: 'The file has no free translations, so --source must name one.' }));
    }
    return inFile(path, () => tagFreeTranslations(target, progressLine('Tagging the English')));
  }
  const { sentences, tags } = await readInput(source, { from: sourceFrom, column, sentencePerLine: true });
  if (tags.length > 0) return sentences.map(toTagged);
  return tagEnglish(sentences.map(formsOf), progressLine('Tagging the English'));
}

async function run(path: string, flags: Flags): Promise<void> {
  checkConfidenceFormat(flags);
  const { sentences, ...origin } = await readInput(path, { ...flags, sentencePerLine: true });
  const source = await readSource(path, sentences, flags);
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
  const projection = await inFile(flags.source ? `${path} and ${flags.source}` : path, () =>
    projectTags(input, progressLine('Projecting')),
  );
  const drafts = projection.map((tokens, index) => {
    const draft = retagged(
      sentences[index],
      // Tags that the linguist gave in another tool go back to it as they were.
      tokens.map((token, at) => (origin.source && sentences[index].tokens[at].tag) ?? token.tag),
    );
    return flags.confidence
      ? withConfidences(
          draft,
          tokens.map((token) => token.link.confidence),
        )
      : draft;
  });
  await writeResult(drafts, flags, tagset, origin);
}

export function projectCommand(): Command {
  const command = new Command('project')
    .description('draft tags for a text from its translation')
    .argument('<target>', 'the text; raw text has a sentence on each line')
    .option(
      '--source <file>',
      "a tagged translation, or English with a sentence on each line (default: the target's free translations)",
    )
    .addOption(new Option('--source-from <format>', "the translation's format").choices(namesOf(FORMATS)))
    .addOption(new Option('--method <method>', 'the way to link words').choices(PROJECTION_METHODS).default('full'))
    .option('--dictionary <file>', 'a table of word and comma-separated translations')
    .option('--affixes <file>', 'affix rules, through which a word finds its root in the dictionary')
    .addOption(tagsetOption())
    .option('--confidence', 'add a column of confidences, from 0 to 1');
  return addInputOptions(addOutputOptions(command)).action(run);
}
