import type { Feature } from '../../rules/rule';
import type { TemplateGroup } from '../settings';

/** A condition without its value. */
export interface Slot {
  feature: Feature;
  offsets: number[];
  /** A limit on an affix's length, below that of the settings. */
  longest?: number;
}

export interface Template {
  group: TemplateGroup;
  slots: [Slot] | [Slot, Slot];
}

const own = (feature: Feature, longest?: number): Slot => ({ feature, offsets: [0], longest });
const tag = (...offsets: number[]): Slot => ({ feature: 'tag', offsets });
const word = (...offsets: number[]): Slot => ({ feature: 'word', offsets });

// Between rules of equal score, the one whose template comes first is learned: so the more general come first.

export const LEXICAL_TEMPLATES: readonly Template[] = [
  { group: 'affixes', slots: [own('suffix')] },
  { group: 'affixes', slots: [own('prefix')] },
  { group: 'stems', slots: [own('deleteSuffix')] },
  { group: 'stems', slots: [own('deletePrefix')] },
  { group: 'stems', slots: [own('addSuffix')] },
  { group: 'stems', slots: [own('addPrefix')] },
  { group: 'inside', slots: [own('reduplicated')] },
  { group: 'inside', slots: [own('contains', 1)] },
  { group: 'affixes', slots: [own('prefix', 3), own('suffix', 3)] },
  { group: 'pairs', slots: [own('seenAfter')] },
  { group: 'pairs', slots: [own('seenBefore')] },
  { group: 'inside', slots: [own('infix', 3)] },
];

/** Brill's 28, each with his name for it. */
export const CONTEXTUAL_TEMPLATES: readonly Template[] = [
  { group: 'tags', slots: [tag(-1)] }, // PREVTAG
  { group: 'tags', slots: [tag(1)] }, // NEXTTAG
  { group: 'words', slots: [word(0)] }, // CURWD
  { group: 'words', slots: [word(-1)] }, // PREVWD
  { group: 'words', slots: [word(1)] }, // NEXTWD
  { group: 'words', slots: [tag(-1), word(0)] }, // WDPREVTAG
  { group: 'words', slots: [word(0), tag(1)] }, // WDNEXTTAG
  { group: 'tags', slots: [tag(-1), tag(1)] }, // SURROUNDTAG
  { group: 'words', slots: [word(-1), word(0)] }, // LBIGRAM
  { group: 'words', slots: [word(0), word(1)] }, // RBIGRAM
  { group: 'tags', slots: [tag(-2), tag(-1)] }, // PREVBIGRAM
  { group: 'tags', slots: [tag(1), tag(2)] }, // NEXTBIGRAM
  { group: 'tags', slots: [tag(-2, -1)] }, // PREV1OR2TAG
  { group: 'tags', slots: [tag(1, 2)] }, // NEXT1OR2TAG
  { group: 'tags', slots: [tag(-2)] }, // PREV2TAG
  { group: 'tags', slots: [tag(2)] }, // NEXT2TAG
  { group: 'tags', slots: [tag(-3, -2, -1)] }, // PREV1OR2OR3TAG
  { group: 'tags', slots: [tag(1, 2, 3)] }, // NEXT1OR2OR3TAG
  { group: 'words', slots: [word(-2, -1)] }, // PREV1OR2WD
  { group: 'words', slots: [word(1, 2)] }, // NEXT1OR2WD
  { group: 'words', slots: [tag(-2), word(0)] }, // WDAND2TAGBFR
  { group: 'words', slots: [word(0), tag(2)] }, // WDAND2TAGAFT
  { group: 'words', slots: [word(-2)] }, // PREV2WD
  { group: 'words', slots: [word(2)] }, // NEXT2WD
  { group: 'words', slots: [word(-2), word(0)] }, // WDAND2BFR
  { group: 'words', slots: [word(0), word(2)] }, // WDAND2AFT
  { group: 'words', slots: [word(-3, -2, -1)] }, // PREV1OR2OR3WD
  { group: 'words', slots: [word(1, 2, 3)] }, // NEXT1OR2OR3WD
];
