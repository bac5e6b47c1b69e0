import { lookupKey } from '../../corpus/key';
import { wordQuery } from '../../corpus/search/query';
import { search } from '../../corpus/search/search';
import { listLemmas, type LemmaRow } from '../../project/lemmas';
import { listedSentences, sentencesIn } from '../../project/snapshot';
import type { TagCount } from '../../tagging/tagger';
import { hitOf, type Hit, type Place, type TokenRef } from './hits';
import { snapshotOf, type InProject } from './project';

const MOST_HITS = 5000;
const USES_SHOWN = 5;

interface Found {
  total: number;
  hits: Hit[];
}

export interface OtherUses {
  approved: Found;
  /** Uses that the linguist has not tagged yet. */
  open: TokenRef[];
  openExamples: Hit[];
}

export async function otherUses(input: InProject & { form: string; id: string; at: number }): Promise<OtherUses> {
  const sentences = listedSentences(await snapshotOf(input.projectId));
  const uses = search(sentences, wordQuery(input.form, 'all'))
    .map(({ sentence, positions }) => [sentence, positions[0]] as const)
    .filter(([{ id }, at]) => id !== input.id || at !== input.at);
  const approved = uses.filter(([sentence]) => sentence.approved);
  const open = uses.filter(([sentence, at]) => sentence.tokens[at].origin !== 'linguist');
  return {
    approved: {
      total: approved.length,
      hits: approved.slice(-USES_SHOWN).map(([sentence, at]) => hitOf(sentence, at)),
    },
    open: open.map(([{ id, revision }, at]) => ({ id, revision, at })),
    openExamples: open.slice(0, USES_SHOWN).map(([sentence, at]) => hitOf(sentence, at)),
  };
}

export interface WordRow {
  word: string;
  uses: number;
  /** Its tags in approved sentences, commonest first. */
  tags: TagCount[];
}

/** Every word of the texts that are not ignored, commonest first. */
export async function listWords({ projectId }: InProject): Promise<WordRow[]> {
  const words = new Map<string, WordRow>();
  for (const sentence of sentencesIn(await snapshotOf(projectId), 'training', 'held-out')) {
    for (const { form, tag } of sentence.tokens) {
      const key = lookupKey(form);
      const row = words.get(key) ?? { word: form, uses: 0, tags: [] };
      words.set(key, row);
      row.uses += 1;
      if (!sentence.approved || tag === undefined) continue;
      const counted = row.tags.find((count) => count.tag === tag);
      if (counted) counted.count += 1;
      else row.tags.push({ tag, count: 1 });
    }
  }
  for (const row of words.values()) row.tags.sort((first, second) => second.count - first.count);
  return [...words.values()].sort((first, second) => second.uses - first.uses);
}

export async function lemmas({ projectId }: InProject): Promise<LemmaRow[]> {
  return listLemmas(sentencesIn(await snapshotOf(projectId), 'training', 'held-out'));
}

/** How many tokens have each tag. */
export async function countTags({ projectId }: InProject): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const { tokens } of (await snapshotOf(projectId)).sentences) {
    for (const { tag } of tokens) if (tag !== undefined) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  }
  return counts;
}

/** The places in context. One whose sentence has since been shortened or removed is left out. */
export async function hitsAt({ projectId, places }: InProject & { places: Place[] }): Promise<Hit[]> {
  const sentences = new Map((await snapshotOf(projectId)).sentences.map((sentence) => [sentence.id, sentence]));
  return places.slice(0, MOST_HITS).flatMap(({ id, at, remark }) => {
    const sentence = sentences.get(id);
    return sentence?.tokens[at] ? hitOf(sentence, at, remark) : [];
  });
}
