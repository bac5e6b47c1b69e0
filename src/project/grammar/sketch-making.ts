import { countDecided } from '../../corpus/checked';
import { countTokens } from '../../corpus/sentence';
import type { Block } from '../../formats/document/document';
import { counted, figure } from '../../formats/wording';
import { metadataLines } from '../metadata';
import { sentencesIn, type Snapshot } from '../snapshot';
import { section, share } from './sketch-text';

/** How the corpus was made and checked, a statement a line. Reference and ignored texts are left out. */
function makingStatements(snapshot: Snapshot): string[] {
  const texts = snapshot.texts.filter(({ role }) => role === 'training' || role === 'held-out');
  const sentences = sentencesIn(snapshot, 'training', 'held-out');
  const approved = sentences.filter((sentence) => sentence.approved);
  const { all, approved: inApproved, checked } = countDecided(sentences);
  const setHere = sentences.reduce(
    (sum, { tokens }) => sum + tokens.filter((token) => token.checked === 'here').length,
    0,
  );
  const heldOut = countTokens(sentencesIn(snapshot, 'held-out'));
  const rest = all - inApproved - checked;
  const { ownRules, rejectedRules, dictionary, metadata, audit } = snapshot.parts;
  const ofAll = (count: number): string => `${figure(count)} (${share(count, all)})`;
  return [
    ...metadataLines(metadata).map(([label, value]) => `${label}: ${value}`),
    `The corpus has ${counted(texts.length, 'text')}, ${counted(sentences.length, 'sentence')} and ${counted(all, 'token')}, punctuation included.`,
    `Tokens in sentences that were approved, here or before they were imported: ${ofAll(inApproved)}, in ${counted(approved.length, 'sentence')}.`,
    checked > 0 && `Tokens checked one by one in the other sentences: ${ofAll(checked)}.`,
    rest > 0 && `Tokens neither approved nor checked, whose tags are not counted in this sketch: ${ofAll(rest)}.`,
    setHere > 0 &&
      `Tags set or confirmed word by word in this project, and not merely accepted or imported: ${ofAll(setHere)}.`,
    audit.result !== undefined && `The last audit: ${audit.result.statement}`,
    heldOut > 0 && `Tokens in texts held out for testing, which are not counted in this sketch: ${ofAll(heldOut)}.`,
    dictionary.length > 0 && `Words in the dictionary that the tagger was given: ${figure(dictionary.length)}.`,
    ownRules.length > 0 && `Rules written or adopted by the linguist: ${figure(ownRules.length)}.`,
    rejectedRules.length > 0 &&
      `Rules and patterns rejected, and left out of this sketch: ${figure(rejectedRules.length)}.`,
  ].filter((statement) => statement !== false);
}

export function makingSection(snapshot: Snapshot): Block[] {
  const items = makingStatements(snapshot).map((statement) => [statement]);
  return section('How the corpus was made and checked', 'These are the counts of the Brillig project.', [
    { kind: 'list', items },
  ]);
}
