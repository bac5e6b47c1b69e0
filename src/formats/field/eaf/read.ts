import type { XmlElement } from '@rgrove/parse-xml';
import { counted, quoted } from '../../wording';
import { LAYERS, type Utterance, type Word } from '../interlinear';
import { wordsFromLines } from '../lines';
import { groupByHyphens, spelling, stemIndex, type Morph, type Values } from '../morphemes';
import type { Interlinear } from '../parsed';
import { RoleChooser } from '../role-chooser';
import { withoutRoleWords } from '../tier-names';
import { TIER_ROLES, type TierRoles } from '../tiers';
import { isUnder, readTiers, related, relatedText, type Annotation, type Tier } from './document';
import { findTranscripts } from './roles';
import { participantOf } from './tier-traits';
import type { LayerTiers, Transcript } from './word-roles';

interface EafWord extends Word {
  /** What its values hang from: its own annotation, or its stem's where the file has only morphemes. */
  annotation: Annotation;
}

export interface EafUtterance extends Utterance<EafWord> {
  annotation: Annotation;
  transcript: Transcript;
}

/** The utterances of all the speakers are in order of time. */
interface Eaf extends Interlinear<EafUtterance> {
  allTiers: Tier[];
}

const ROLES = TIER_ROLES.filter((role) => role !== 'title');

function valuesOf(annotation: Annotation, tiers: LayerTiers, link = '.'): Values {
  return Object.fromEntries(LAYERS.map((layer) => [layer, relatedText(annotation, tiers[layer], link)]));
}

/** A tier that divides the word beside the morphemes, and not under them, is matched with them by position. */
function morphsOf(word: Annotation, { morpheme, onMorphemes }: Transcript): Morph[] {
  const annotations = morpheme ? related(word, morpheme) : [];
  const morphs = annotations.map(({ value }): Morph => ({ form: value, values: {} }));
  for (const layer of LAYERS) {
    const tier = onMorphemes[layer];
    if (!tier) continue;
    const values =
      morpheme && isUnder(tier, morpheme)
        ? annotations.map((each) => relatedText(each, tier, '.'))
        : related(word, tier).map(({ value }) => value || undefined);
    values.forEach((value, at) => ((morphs[at] ??= { form: '', values: {} }).values[layer] = value));
  }
  return morphs.filter(({ form, values }) => form !== '' || Object.values(values).some(Boolean));
}

function wordsOf(sentence: Annotation, transcript: Transcript): EafWord[] {
  const { word, morpheme, onWords, onMorphemes } = transcript;
  if (word) {
    return related(sentence, word).flatMap((annotation) => {
      const morphs = morphsOf(annotation, transcript);
      const form = annotation.value || spelling(morphs);
      return form === '' ? [] : { annotation, form, values: valuesOf(annotation, onWords), morphs };
    });
  }
  const annotations = morpheme ? related(sentence, morpheme).filter(({ value }) => value !== '') : [];
  return groupByHyphens(annotations, ({ value }) => value).map((group) => {
    const morphs = group.map((each) => ({ form: each.value, values: valuesOf(each, onMorphemes) }));
    const annotation = group[stemIndex(morphs)];
    return { annotation, form: spelling(morphs), values: valuesOf(annotation, onWords), morphs };
  });
}

function utterancesOf(transcript: Transcript, isOneOfSeveral: boolean, misfits: Tier[]): EafUtterance[] {
  const { sentence, onLines = {} } = transcript;
  const speaker = participantOf(sentence) ?? (isOneOfSeveral ? withoutRoleWords(sentence.name) : undefined);
  return sentence.annotations.map((annotation) => {
    const [words, text] = [wordsOf(annotation, transcript), relatedText(annotation, transcript.text)];
    const lines = words.length === 0 && text ? wordsFromLines(text, valuesOf(annotation, onLines, ' ')) : undefined;
    misfits.push(...(lines?.misfits.flatMap((layer) => onLines[layer] ?? []) ?? []));
    return {
      annotation,
      transcript,
      words,
      lineWords: lines?.words.length ? lines.words : undefined,
      text,
      reference: relatedText(annotation, transcript.reference),
      translation: relatedText(annotation, transcript.translation),
      speaker: relatedText(annotation, transcript.speaker) ?? speaker,
    };
  });
}

export function readEaf(root: XmlElement, chosen?: TierRoles): Eaf {
  const allTiers = readTiers(root);
  const chooser = new RoleChooser(allTiers, chosen);
  const transcripts = findTranscripts(allTiers, chooser);
  const misfits: Tier[] = [];
  const utterances = transcripts
    .flatMap((transcript) => utterancesOf(transcript, transcripts.length > 1, misfits))
    .filter(({ words, text }) => words.length > 0 || text !== undefined)
    .sort((first, second) => first.annotation.start - second.annotation.start);
  const { tiers, problems } = chooser.report(() => ROLES);
  for (const { name, orphanCount } of allTiers.filter((tier) => tier.orphanCount > 0 && chooser.roleOf(tier))) {
    problems.push({
      message: `The tier ${quoted(name)} has ${counted(orphanCount, 'annotation')} with no parent, not read.`,
    });
  }
  for (const tier of new Set(misfits)) {
    const count = counted(misfits.filter((each) => each === tier).length, 'sentence');
    problems.push({
      message: `In ${count}, the tier ${quoted(tier.name)} does not have one item for each word, and was not read.`,
    });
  }
  return { utterances, allTiers, tiers, problems };
}
