import { NO_RESOURCES } from '../tagging/resources';
import { compareList } from './merge-list';
import type { ProjectData, ReceivedLists, SharedLists } from './parts';
import type { ProjectFile } from './project-file';
import { renameInResources, type Renaming } from './rename-tag';
import { SHARED_LIST_NAMES, SHARED_LISTS, sharedListsOf } from './shared-lists';
import type { SharedList, SharedListName, SharedRow } from './shared-lists';
import type { Base } from './three-way';

const CHANGES_SHOWN = 50;

/** Both sides changed the entry for one word, or one rule. Each side's rows are in words. */
export interface ListClash {
  kind: 'list';
  label: string;
  key: string;
  mine: string[];
  theirs: string[];
}

/** What a colleague's file changes in one list. */
export interface TheirList {
  name: SharedListName;
  label: string;
  /** How many changes merge by themselves, and the first of them in words. */
  automatic: number;
  examples: string[];
  clashes: ListClash[];
  /** The merged list and the tags that their rows bring, given an answer for each clash. */
  merged: (takeTheirs: readonly boolean[]) => { rows: SharedLists[SharedListName]; tags: string[] };
}

/** Nothing, if the file was sent without the tagger: then its empty lists are nobody's edit. */
export function listsSentIn({ projectId, savedAt, parts }: ProjectFile): ReceivedLists | undefined {
  const isSent = parts.receivedLists.length > 0 || SHARED_LIST_NAMES.some((name) => parts[name].length > 0);
  return isSent ? { from: projectId, sentAt: savedAt, lists: sharedListsOf(parts) } : undefined;
}

function changeInWords(mine: string[], theirs: string[]): string {
  const [before, after] = [mine, theirs].map((lines) => lines.join('; '));
  if (before && after) return `Changed: ${after} (was ${before})`;
  return after ? `Added: ${after}` : `Removed: ${before}`;
}

function theirList<Name extends SharedListName>(
  name: Name,
  base: Base<SharedLists> | undefined,
  mine: SharedLists,
  theirs: SharedLists,
): TheirList {
  const list: SharedList<SharedRow<Name>> = SHARED_LISTS[name];
  const comparison = compareList(list, base && { ...base, value: base.value[name] }, mine[name], theirs[name]);
  const { label, text } = list;
  const automatic = comparison.differences.filter(({ isClash }) => !isClash);
  const clashes = comparison.differences.filter(({ isClash }) => isClash);
  const reordering = comparison.isReordered ? ['Their order is taken.'] : [];
  const examples = automatic
    .slice(0, CHANGES_SHOWN)
    .map((each) => changeInWords(each.mine.map(text), each.theirs.map(text)));
  return {
    name,
    label,
    automatic: automatic.length + reordering.length,
    examples: [...reordering, ...examples],
    clashes: clashes.map((each) => ({
      kind: 'list',
      label,
      key: each.key,
      mine: each.mine.map(text),
      theirs: each.theirs.map(text),
    })),
    merged(takeTheirs) {
      const taken = [...automatic, ...clashes.filter((_, at) => takeTheirs[at])];
      const tags = taken.flatMap((each) => each.theirs.flatMap(list.tagsOf));
      return { rows: comparison.merged(taken) as SharedLists[Name], tags };
    },
  };
}

/** The lists in which the colleague has something that we lack. `rename` puts their tags in our names. */
export function theirLists(
  base: Base<SharedLists> | undefined,
  mine: ProjectData,
  theirs: SharedLists,
  rename: Renaming,
): TheirList[] {
  const inOurTags = (lists: SharedLists): SharedLists => renameInResources({ ...NO_RESOURCES, ...lists }, rename);
  const [sent, yours] = [base && { ...base, value: inOurTags(base.value) }, inOurTags(theirs)];
  return SHARED_LIST_NAMES.map((name) => theirList(name, sent, mine, yours)).filter(
    ({ automatic, clashes }) => automatic + clashes.length > 0,
  );
}
