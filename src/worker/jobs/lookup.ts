import { wordQuery } from '../../corpus/search/query';
import { search } from '../../corpus/search/search';
import { countTags } from '../../formats/corpus/tags';
import { listLemmas, type LemmaRow } from '../../project/lemmas';
import { listedSentences, sentencesIn } from '../../project/snapshot';
import { countWords, type WordRow } from '../../project/word-counts';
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

export async function listWords({ projectId }: InProject): Promise<WordRow[]> {
  return countWords(sentencesIn(await snapshotOf(projectId), 'training', 'held-out'));
}

export async function lemmas({ projectId }: InProject): Promise<LemmaRow[]> {
  return listLemmas(sentencesIn(await snapshotOf(projectId), 'training', 'held-out'));
}

/** How many tokens have each tag. */
export async function tagCounts({ projectId }: InProject): Promise<Map<string, number>> {
  return new Map(countTags((await snapshotOf(projectId)).sentences).map(({ tag, count }) => [tag, count]));
}

/** The places in context. One whose sentence has since been shortened or removed is left out. */
export async function hitsAt({ projectId, places }: InProject & { places: Place[] }): Promise<Hit[]> {
  const sentences = new Map((await snapshotOf(projectId)).sentences.map((sentence) => [sentence.id, sentence]));
  return places.slice(0, MOST_HITS).flatMap(({ id, at, remark }) => {
    const sentence = sentences.get(id);
    return sentence?.tokens[at] ? hitOf(sentence, at, remark) : [];
  });
}
