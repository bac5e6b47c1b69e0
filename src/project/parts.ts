import type { WordLayer } from '../corpus/layers';
import { NO_RESOURCES, type Resources } from '../tagging/resources';
import type { BilingualEntry } from '../corpus/word-lists';
import type { TaggedSentence } from '../corpus/sentence';
import { DEFAULT_TAGGER_SETTINGS, type TaggerSettings } from '../tagging/settings';
import type { Tagset } from '../corpus/tagset';
import { DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from '../tokenizer/settings';
import type { ProjectAudit } from './audit';
import type { ProjectMetadata } from './metadata';
import type { StoredSentence } from './stored-sentence';

/** Something as a colleague sent it: what both sides' later changes are measured from. */
export interface Received {
  /** The id of the sender's project. */
  from: string;
  sentAt: number;
}

export type SharedLists = Pick<
  Resources,
  'dictionary' | 'ownRules' | 'rejectedRules' | 'roots' | 'affixes' | 'morphemes'
>;

export interface ReceivedLists extends Received {
  lists: SharedLists;
}

export interface ReceivedText extends Received {
  textId: string;
  sentences: StoredSentence[];
}

/** Everything in a project but its texts. Each part is a row of its own, and a missing row means the default. */
export interface ProjectData extends Resources {
  name: string;
  metadata: ProjectMetadata;
  audit: ProjectAudit;
  tagset: Tagset;
  settings: TaggerSettings;
  tokenizer: TokenizerSettings;
  /** The layers that are on beside `tag`. */
  layers: WordLayer[];
  /** Suggestions are hidden. */
  blind: boolean;
  /** The keys of the learned rules at the last review; `null` before the first. */
  reviewedRules: string[] | null;
  bilingual: BilingualEntry[];
  /** A translation's tags, and the project's tags that they become. */
  tagMap: [source: string, target: string][];
  received: ReceivedText[];
  receivedLists: ReceivedLists[];
  /** A colleague's goal corpus, learned from but never shown: their tagger, in a form that a retrain keeps. */
  borrowed: TaggedSentence[];
}

export type PartName = keyof ProjectData;

export const DEFAULT_PARTS: ProjectData = {
  ...NO_RESOURCES,
  name: 'Untitled',
  metadata: {},
  audit: {},
  tagset: { tags: [] },
  settings: DEFAULT_TAGGER_SETTINGS,
  tokenizer: DEFAULT_TOKENIZER_SETTINGS,
  layers: [],
  blind: false,
  reviewedRules: null,
  bilingual: [],
  tagMap: [],
  received: [],
  receivedLists: [],
  borrowed: [],
};

export const PART_NAMES = Object.keys(DEFAULT_PARTS) as PartName[];
export const RESOURCE_NAMES = Object.keys(NO_RESOURCES) as (keyof Resources)[];

export function namesOf(parts: Partial<ProjectData>): PartName[] {
  return Object.keys(parts) as PartName[];
}
