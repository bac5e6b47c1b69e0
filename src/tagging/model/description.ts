import type { TaggerSetup } from '../tagger';
import type { Model } from './model';

/** The part of a model file that is JSON. */
export interface Description extends Pick<Model, 'rules' | 'evidence' | 'cn2'> {
  setup: TaggerSetup;
  tags: string[];
  words: string[];
}

export function checkedDescription(raw: unknown): Description {
  return raw as Description;
}
