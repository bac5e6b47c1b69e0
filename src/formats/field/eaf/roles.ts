// Finds each speaker's tiers by the shape of their tree and by their values, as well as by their names.
import { areReferences, areSingleWords, isEnglish, shareOf, usefulness } from '../tier-values';
import { isUnder, lineageOf, related, rootOf, type Tier } from './document';
import {
  divides,
  isHinted,
  isOneToOne,
  isSpeech,
  mayShareSpeaker,
  participantOf,
  spells,
  tierHint,
} from './tier-traits';
import { findAnalyses, findLines, findWords, wordScore, type Chooser, type Transcript } from './word-roles';

/** The nearest tier above the words whose annotations are larger than words. */
function tierAbove(units: Tier): Tier | undefined {
  return lineageOf(units)
    .slice(1)
    .find((tier) => !(divides(tier) && areSingleWords(tier.values) && !areReferences(tier.values)));
}

function findText(tree: readonly Tier[], units: Tier | undefined, chooser: Chooser): Tier | undefined {
  const above = units && tierAbove(units);
  const candidates = tree.filter(
    (tier) => !units || (above && tier !== units && !isUnder(tier, units) && isOneToOne(tier, above)),
  );
  const hasReferenceRoot = areReferences(rootOf(tree[0]).values) || isHinted(rootOf(tree[0]), 'reference', 'title');
  return chooser.take('text', candidates, (tier) => {
    if (tier.values.length === 0 || areReferences(tier.values)) return 0;
    const depth = 1 / lineageOf(tier).length;
    if (units && spells(units, tier) && !isHinted(tier, 'translation', 'gloss'))
      return 6 + (tier === above ? 2 : 0) + (isHinted(tier, 'text') ? 1 : depth);
    if (isHinted(tier, 'text')) return 4 + tier.values.length / (1 + tier.values.length) + depth / 1e6;
    if (!isSpeech(tier) || !isHinted(tier, undefined, 'phonetic', 'speaker', 'reference')) return 0;
    return !tier.parent ? 2 : hasReferenceRoot && !units && !isEnglish(tier.values) ? depth : 0;
  });
}

function findTranscript(tree: readonly Tier[], tiers: readonly Tier[], chooser: Chooser): Transcript | [] {
  const { word, morpheme } = findWords(tree, chooser);
  const units = word ?? morpheme;
  let text = findText(tree, units, chooser);
  // Words with no parent, as an aligner leaves them, go with the utterances that they fall in.
  if (units && !units.parent) {
    const roots = tiers.filter((tier) => !tier.parent && mayShareSpeaker(tier, units));
    text = chooser.take('text', roots, (tier) => (!areSingleWords(tier.values) && spells(units, tier) ? 1 : 0));
  }
  const sentence = units?.parent && !(text && isUnder(units, text)) ? tierAbove(units) : (text ?? units);
  if (!sentence) return [];
  const transcript: Transcript = { sentence, text, word, morpheme, onWords: {}, onMorphemes: {} };
  findAnalyses(transcript, tiers, chooser);
  return transcript;
}

function hasSameTimes(tier: Tier, other: Tier): boolean {
  return (
    shareOf(tier.annotations, (each) =>
      related(each, other).some(({ start, end }) => start === each.start && end === each.end),
    ) >= 0.8
  );
}

function findSentenceTiers(transcript: Transcript, tiers: readonly Tier[], chooser: Chooser): void {
  const { sentence, text } = transcript;
  const units = transcript.word ?? transcript.morpheme;
  const isOwn = (tier: Tier): boolean => rootOf(tier) === rootOf(sentence);
  const candidates = tiers.filter((tier) => {
    if (isOwn(tier)) return !(units && units !== sentence && isUnder(tier, units));
    return !tier.parent && mayShareSpeaker(tier, sentence);
  });
  const isPerSentence = (tier: Tier): boolean => 2 * tier.annotations.length > sentence.annotations.length;
  transcript.reference = chooser.take('reference', candidates, (tier) => {
    if (!isOwn(tier) || !isPerSentence(tier)) return 0;
    return (isHinted(tier, 'reference') ? 2 : 0) + (areReferences(tier.values) && !tier.parent ? 1 : 0);
  });
  transcript.speaker = chooser.take('speaker', candidates, (tier) =>
    Number(isOwn(tier) && !!tier.parent && isHinted(tier, 'speaker')),
  );
  transcript.translation = chooser.take('translation', candidates, (tier) => {
    if (tier.values.length === 0) return 0;
    const isGlossLine = isHinted(tier, 'gloss') && !/gls/.test(tier.name);
    if (isHinted(tier, 'translation', 'language', 'gloss') && !isGlossLine)
      return usefulness(tier) * (isOwn(tier) ? 1 : 0.1);
    const isOwnLanguage = (text && spells(tier, text)) || !isSpeech(tier) || areSingleWords(tier.values);
    const isFull =
      tier.values.length > sentence.annotations.length / 2 && (isOwn(tier) || hasSameTimes(tier, sentence));
    return (isGlossLine || isHinted(tier, undefined, 'text')) && isFull && !isOwnLanguage
      ? isEnglish(tier.values)
        ? 0.2
        : 0.1
      : 0;
  });
}

/** How surely a tree holds a transcript: 2 by its words, 1 by a name or the user's choice, 0 by its values alone. */
function certainty(tree: readonly Tier[], chooser: Chooser): number {
  if (chooser.best('word', tree, (tier) => wordScore(tier, tree, tree.some(divides)))) return 2;
  const isChosen = tree.some((tier) => /^(text|morpheme)$/.test(chooser.chosenRole(tier) ?? ''));
  return Number(
    isChosen ||
      tree.some(
        (tier) =>
          tierHint(tier) === 'text' && tier.values.length > 0 && !isHinted(rootOf(tier), 'translation', 'ignore'),
      ),
  );
}

/** A tree that has no words or names of its own is another speaker's, if it is built like one that has. */
function isAnotherSpeaker(root: Tier, known: readonly Transcript[]): boolean {
  return (
    known.every(({ sentence }) => !hasSameTimes(root, sentence)) &&
    known.some(({ sentence }) => {
      const model = rootOf(sentence);
      return (
        model.typeName === root.typeName &&
        (participantOf(root) === undefined || participantOf(root) !== participantOf(model))
      );
    })
  );
}

export function findTranscripts(tiers: readonly Tier[], chooser: Chooser): Transcript[] {
  const trees = tiers
    .filter((tier) => !tier.parent)
    .map((root) => {
      const tree = [root, ...tiers.filter((tier) => isUnder(tier, root))];
      return { root, tree, rank: certainty(tree, chooser) - (isEnglish(root.values) ? 0.5 : 0) };
    });
  const transcripts: Transcript[] = [];
  let isSure = false;
  for (const { root, tree, rank } of trees.toSorted((first, second) => second.rank - first.rank)) {
    const isCopy = transcripts.some(({ sentence }) => mayShareSpeaker(root, sentence) && hasSameTimes(root, sentence));
    const isChosen = tree.some((tier) => /^(text|word|morpheme)$/.test(chooser.chosenRole(tier) ?? ''));
    if (
      chooser.roleOf(root) ||
      (!isChosen && ((isCopy && rank <= 1) || (rank <= 0 && isSure && !isAnotherSpeaker(root, transcripts))))
    )
      continue;
    transcripts.push(...[findTranscript(tree, tiers, chooser)].flat());
    isSure ||= rank > 0 && transcripts.length > 0;
  }
  if (transcripts.length === 0) {
    // A poor guess can be corrected in the preview, and a refusal cannot.
    const text = chooser.take('text', tiers, (tier) => {
      const isTranslation = isHinted(tier, 'translation', 'language') || isEnglish(tier.values);
      return tier.values.join('').length * (isTranslation ? 0.1 : 1);
    });
    if (text) transcripts.push({ sentence: text, text, onWords: {}, onMorphemes: {} });
  }
  for (const transcript of transcripts) {
    transcript.onLines = findLines(transcript, tiers, chooser);
    findSentenceTiers(transcript, tiers, chooser);
  }
  // One independent tier may translate all the speakers.
  const shared = transcripts
    .map(({ translation }) => translation)
    .find((tier) => tier && !tier.parent && !participantOf(tier));
  for (const transcript of transcripts) transcript.translation ??= shared;
  return transcripts.sort((first, second) => tiers.indexOf(first.sentence) - tiers.indexOf(second.sentence));
}
