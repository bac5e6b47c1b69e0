import type { LearnedRule, Rule } from '../rules/rule';
import type { TaggedSentence } from '../corpus/sentence';
import type { WordClasses } from './classes/word-classes';
import type { WordedCn2RuleSet } from './cn2/rules';
import type { Layers } from './layers/types';
import type { Morphology } from './morphology/morphology';
import type { TagCount } from './lexicon/tags';
import type { TaggerSetup } from './setup';

export type { TagCount, TaggerSetup };

export interface TrainingData {
  goal: readonly TaggedSentence[];
  /** Sentences that are not approved, but have checked words. The tag of any other word is `''`. */
  partial?: readonly TaggedSentence[];
  /** The forms of the other sentences. */
  untagged?: readonly (readonly string[])[];
  /** From `wordClassesOf`, to share them between trainings. Without this they are made anew. */
  classes?: WordClasses;
  /** Someone is waiting, so no word classes are made, and the layers after `tag` are only counted. */
  hurried?: boolean;
}

/** Outside evidence for a tag: the method's probability for it is multiplied by the weight, before own rules run. */
export interface Hint {
  tag: string;
  weight: number;
}

export interface SentenceToTag {
  forms: readonly string[];
  /** Fixed points, by position. */
  fixed?: readonly (string | undefined)[];
  hints?: readonly (readonly Hint[] | undefined)[];
}

export interface Choice {
  tag: string;
  probability: number;
}

export const MAX_ALTERNATIVES = 4;

export interface Suggestion {
  tag: string;
  /** The chance that the tag is right; 1 for a fixed point. */
  confidence: number;
  /** Other tags, likeliest first. A fixed point has them too. */
  alternatives: Choice[];
  /** Neither the goal corpus nor a dictionary has the word. */
  isNew: boolean;
}

export type RuleList = 'lexical' | 'contextual' | 'imported-lexical' | 'imported-contextual' | 'own';

/** One thing that happened to a token, in the order in which the stages ran. */
export type Step =
  | { stage: 'fixed'; tag: string }
  | {
      stage: 'lexicon';
      tag: string;
      reason: 'commonest' | 'dictionary' | 'analyser' | 'noun' | 'proper-noun' | 'default';
    }
  | { stage: 'hmm'; tag: string; probability: number; prefix?: string; suffix?: string }
  | { stage: 'rule'; list: RuleList; index: number; rule: Rule; from: string; tag: string }
  | { stage: 'cn2'; scheme: string[]; index: number; wording: string; tag: string }
  | { stage: 'no-cn2-rule'; tag: string }
  | { stage: 'crf'; tag: string; probability: number }
  | { stage: 'vote'; tag: string; probability: number }
  | { stage: 'other-uses'; tag: string; probability: number }
  | { stage: 'hint'; from: string; tag: string };

export interface Explanation {
  /** The word's tags in the goal corpus, commonest first. */
  counts: TagCount[];
  /** Those of its other uses, which differ in their capitals and so may be another word. */
  otherCaseCounts: TagCount[];
  dictionaryTags: string[];
  /** The tags that the morphological analyser allows. */
  analyserTags: string[];
  /** The last step's tag is the suggestion. */
  steps: Step[];
}

export interface LearnedRules {
  lexical: LearnedRule[];
  contextual: LearnedRule[];
}

/** A token that a learned rule put right or wrong in training, when the initial tagger had not seen its sentence. */
export interface RuleEvidence {
  /** The sentence's index in the goal corpus as it was given for training. */
  sentence: number;
  position: number;
  outcome: 'fixed' | 'broke';
}

/** Which rules run after the initial tagger. */
export interface Stages {
  lexical: boolean;
  contextual: boolean;
}

export interface Tagger {
  /** The tags alone: the same as `suggest` gives, but quicker. */
  tag(sentence: SentenceToTag): string[];
  suggest(sentence: SentenceToTag): Suggestion[];
  explain(sentence: SentenceToTag, position: number): Explanation;
  /**
   * The method's initial tagger (look-up for `lexicon` and `brill`, otherwise the HMM) and the chosen lists of rules.
   * Hints, own rules and the vote of `blend` play no part.
   */
  tagInStages(sentence: SentenceToTag, stages: Stages): string[];
  /** The tokens behind a learned rule's `fixed` and `broke`: the first hundred of each. */
  ruleEvidence(list: keyof LearnedRules, index: number): RuleEvidence[];
  /** The positions that the rule would change, if it ran on the sentence when it had `currentTags`. */
  tryRule(rule: Rule, sentence: SentenceToTag, currentTags: readonly string[]): number[];
  /** Learns a sentence's tags, other than `''`, in milliseconds, new words and new tags included. Rules wait for a retrain. */
  learn(sentence: TaggedSentence): void;
  /** Takes back a sentence that it was trained on or has learned. */
  unlearn(sentence: TaggedSentence): void;
  /** Takes back `before` and learns `after`, which has the same words. Tags that they share are not learned twice. */
  revise(before: TaggedSentence, after: TaggedSentence): void;
  /** Replaces the linguist's own rules, which need no retrain. */
  setOwnRules(rules: readonly Rule[]): void;
  /** The word's tags in the goal corpus, commonest first. */
  counts(form: string): TagCount[];
  /** How many tokens it has learned from. */
  readonly tokenCount: number;
  /** What every confidence is multiplied by, for the doubt of having learned from only so much. */
  readonly confidenceScale: number;
  readonly rules: LearnedRules;
  /** Under `cn2`, the rules of each ambiguity scheme, commonest scheme first; otherwise none. */
  cn2Rules(): WordedCn2RuleSet[];
  readonly morphology: Morphology;
  /** Lemmas, features and glosses. `learn`, `unlearn` and `revise` teach them too. */
  readonly layers: Layers;
  /** The model file, which holds the setup too. */
  save(): Uint8Array;
}
