import { layersIn, withCarriedLayers } from '../corpus/carried-layers';
import { InputError } from '../corpus/problem';
import { countTokens } from '../corpus/sentence';
import { extensionOf, openFile, type Opened } from './bytes/open';
import { settleApproval } from './corpus/approval';
import { checkTokenCount, type Parsed } from './corpus/parsed';
import { checkTagColumn, countTags, findSimilarTags, mergeTags } from './corpus/tags';
import { detectFormat } from './detect';
import type { Format } from './format';
import { formatNamed } from './list';
import type { InputFile, ReadOptions, ReadResult } from './types';
import { listedProblems } from './wording';

type NamedParsed = Parsed & { format: string };

async function parseText(text: string, format: Format, options: ReadOptions, file?: InputFile): Promise<NamedParsed> {
  if (!format.read) throw new InputError(`The file is plain text, not an .${format.name} file.`);
  return { ...(await format.read(text, options, file)), format: format.name };
}

function formatOf(text: string, extension: string, options: ReadOptions): Format {
  return options.format === undefined ? detectFormat(text, extension) : formatNamed(options.format);
}

/** Text copied from a forum or a chat may come between Markdown's fences. Line numbers stay as they were. */
function withoutCodeFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening.length, -3) : text;
}

async function parse(opened: Opened, file: InputFile, options: ReadOptions): Promise<NamedParsed> {
  if (opened.kind === 'text') {
    const { encoding, encodingGuessed, encodingGuesses } = opened;
    const text = withoutCodeFence(opened.text);
    if (text.trim() === '') throw new InputError('The file is empty.');
    const parsed = await parseText(text, formatOf(text, extensionOf(file.name), options), options, file);
    // A file that is kept whole was decoded by its reader, as it may declare its own encoding.
    if (parsed.source) return parsed;
    const detected = { ...parsed.detected, encoding, encodingGuessed, ...(encodingGuesses && { encodingGuesses }) };
    return { ...parsed, detected, problems: opened.problems.concat(parsed.problems) };
  }
  const container = formatNamed(opened.kind);
  if (!container.readOffice) throw new Error(`The format ${container.name} cannot read an Office file.`);
  const parsed = await container.readOffice(opened.parts, options, async (text) => {
    const format = formatOf(text, '', options);
    return format === container || format.name === 'text' ? undefined : parseText(text, format, options);
  });
  return { format: container.name, ...parsed };
}

/** Reads a text or a tagged corpus in any format, or throws an InputError that names the cause. */
export async function readCorpus(file: InputFile, options: ReadOptions = {}): Promise<ReadResult> {
  const opened = await openFile(file, options.encoding);
  const parsed = await parse(opened, file, options);
  const { format, detected, notices = [], problems, universalPairs } = parsed;
  const sentences = withCarriedLayers(parsed.sentences, options.layers ?? []);
  if (sentences.length === 0) throw new InputError('The file has no words in it.');
  checkTokenCount(countTokens(sentences));
  settleApproval(sentences, options.tags === 'drafts');

  let tags = countTags(sentences, universalPairs);
  const similarTags = findSimilarTags(tags);
  if (options.mergeSimilarTags) {
    mergeTags(sentences, similarTags);
    tags = countTags(sentences, universalPairs);
  }
  checkTagColumn(tags.length, { ...detected, format });
  return {
    sentences,
    detected: { ...detected, format },
    ...(parsed.texts && { texts: parsed.texts }),
    ...(parsed.source && { source: parsed.source }),
    notices,
    problems: listedProblems(problems),
    layers: layersIn(sentences),
    tags,
    similarTags,
  };
}
