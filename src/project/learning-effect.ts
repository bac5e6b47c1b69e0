import { isPartlyChecked } from '../corpus/checked';
import { namesOf, RESOURCE_NAMES, type PartName } from './parts';
import type { Patch } from './patch';

/** The most sentences that one change may touch for the tagger to follow it online. */
export const ONLINE_SENTENCES = 20;

const NEEDS_REBUILD: PartName[] = [
  'settings',
  'layers',
  'borrowed',
  ...RESOURCE_NAMES.filter((name) => name !== 'ownRules'),
];

/** What a change means for the cached model: nothing, a relearn when there is time, or one before it is used again. */
export function learningEffect(patch: Required<Patch>, inverse: Required<Patch>): 'none' | 'relearn' | 'rebuild' {
  const approved = [patch, inverse].map(({ sentences }) => sentences.filter((sentence) => sentence.approved).length);
  const hasChecked = [patch, inverse].some(({ sentences }) => sentences.some(isPartlyChecked));
  const textsChanged = patch.removeTexts.length + inverse.removeTexts.length > 0;
  const oldRoles = new Map(inverse.texts.map((text) => [text.id, text.role]));
  const roleChanged = patch.texts.some((text) => (oldRoles.get(text.id) ?? text.role) !== text.role);
  const tags = new Set(patch.parts.tagset?.tags.map((tag) => tag.name));
  const tagRemoved = inverse.parts.tagset?.tags.some((tag) => !tags.has(tag.name)) ?? false;
  const setupChanged = namesOf(patch.parts).some((name) => NEEDS_REBUILD.includes(name));

  const mostApproved = Math.max(...approved);
  const isTooMuch = textsChanged ? mostApproved > 0 || hasChecked : mostApproved > ONLINE_SENTENCES;
  if (setupChanged || tagRemoved || roleChanged || isTooMuch) return 'rebuild';
  return mostApproved > 0 || hasChecked || textsChanged || patch.parts.tagset || patch.parts.tagMap
    ? 'relearn'
    : 'none';
}
