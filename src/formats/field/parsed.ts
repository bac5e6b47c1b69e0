import { tagsUsed } from '../../corpus/decisions';
import { InputError, type Problem } from '../../corpus/problem';
import type { Parsed } from '../corpus/parsed';
import type { InputFile, ReadOptions, TextPart } from '../types';
import { categoryOf } from './categories';
import { sentencesOf, type Utterance } from './interlinear';
import type { DetectedTier, TierRoles } from './tiers';
import { openXml, type XmlFile } from './xml/parse';

/** What each of the three readers gives. */
export interface Interlinear<U extends Utterance = Utterance> {
  utterances: U[];
  texts?: TextPart[];
  tiers: DetectedTier[];
  problems: Problem[];
}

function tierNotice(tiers: readonly DetectedTier[]): string {
  const read = tiers.filter(({ role }) => role !== 'ignore').map(({ name, role }) => `${name} (${role})`);
  return `These tiers were read: ${read.join(', ')}.`;
}

export function parsedOf({ utterances, texts, tiers, problems }: Interlinear, options: ReadOptions): Parsed {
  const names = tiers.filter(({ count }) => count > 0).map(({ name }) => name);
  if (utterances.length === 0 && names.length > 0) {
    throw new InputError(`No tier was read as sentences or words. The file's tiers are ${names.join(', ')}.`);
  }
  const { sentences, notices } = sentencesOf(utterances, options.tokenizer);
  return {
    sentences,
    problems,
    universalPairs: [...tagsUsed(sentences)].map((tag) => [tag, categoryOf(tag)?.universal ?? '']),
    notices: [tierNotice(tiers), ...notices],
    detected: { tiers },
    texts: texts?.filter(({ count }) => count > 0),
  };
}

/** Reads an XML file, and keeps it with every tier's role, so that it is read the same way when it is written back. */
export async function parsedWithSource(
  file: InputFile,
  { format, root }: { format: string; root: string },
  read: (root: XmlFile['root'], chosen?: TierRoles) => Interlinear,
  options: ReadOptions,
): Promise<Parsed> {
  const xml = await openXml(file.bytes, root, options.encoding);
  const interlinear = read(xml.root, options.tiers);
  const parsed = parsedOf(interlinear, options);
  const { encoding } = xml;
  return {
    ...parsed,
    problems: [...xml.problems, ...parsed.problems],
    detected: { ...parsed.detected, encoding },
    source: { ...file, format, encoding, tiers: interlinear.tiers.map(({ name, role }) => [name, role]) },
  };
}
