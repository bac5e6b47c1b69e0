import type { Resources } from '../tagging/resources';
import { RESOURCE_NAMES, type ProjectData } from './parts';
import type { TaggerSetup } from '../tagging/tagger';

export const SETUP_PARTS = ['tagset', 'settings', 'layers', ...RESOURCE_NAMES] as const;

export function setupOf(parts: Pick<ProjectData, (typeof SETUP_PARTS)[number]>): TaggerSetup {
  const resources = Object.fromEntries(RESOURCE_NAMES.map((name) => [name, parts[name]])) as unknown as Resources;
  return { tagset: parts.tagset, settings: parts.settings, resources, layers: parts.layers };
}
