import type { Progress } from '../../corpus/problem';
import type { Quotation, TextDocument } from '../../formats/document/document';
import { decisionsOf, type Decision } from '../../project/grammar/decisions';
import { quotationOf, type Finding, type Occurrence } from '../../project/grammar/finding';
import { sketchOf } from '../../project/grammar/sketch';
import { ambiguousWordsOf, patternsOf, type WordReadings } from '../../project/grammar/words';
import { goalCorpus } from '../../project/snapshot';
import type { Pattern } from '../../rules/pattern';
import { readCachedModel } from '../../storage/models';
import { Suggester } from '../suggester';
import type { Place } from './hits';
import { snapshotOf, type InProject } from './project';
import { taggerOf } from './relearn';

export type Example = Place & Quotation;

/** A finding with one example. The others are fetched when they are asked for. */
export interface ListedFinding extends Omit<Finding, 'rightAt' | 'wrongAt'> {
  example?: Example;
  places: Place[];
}

function exampleAt(occurrence: Occurrence): Example {
  return { id: occurrence.sentence.id, at: occurrence.at, ...quotationOf(occurrence) };
}

function listed<Found extends Finding>({
  rightAt,
  wrongAt,
  ...rest
}: Found): Omit<Found, 'rightAt' | 'wrongAt'> & Pick<ListedFinding, 'example' | 'places'> {
  const places = (occurrences: Occurrence[], remark: string): Place[] =>
    occurrences.map(({ sentence, at }) => ({ id: sentence.id, at, remark }));
  const example = rightAt.slice(0, 1).map(exampleAt).at(0);
  return { ...rest, example, places: [...places(rightAt, 'right'), ...places(wrongAt, 'wrong')] };
}

export async function patterns({ projectId }: InProject): Promise<Pattern[]> {
  return patternsOf(await snapshotOf(projectId));
}

export async function ambiguousWords({ projectId }: InProject): Promise<WordReadings<ListedFinding, Example>[]> {
  return ambiguousWordsOf(await snapshotOf(projectId)).map((word) => ({
    ...word,
    readings: word.readings.map((each) => ({
      ...each,
      example: exampleAt(each.example),
      contexts: each.contexts.map(listed),
    })),
  }));
}

/** From the cached model, however old: that is the one whose rules the table names. */
export async function decisions({ projectId }: InProject): Promise<Decision<ListedFinding>[]> {
  const snapshot = await snapshotOf(projectId);
  const row = await readCachedModel(projectId).catch(() => undefined);
  const cached = row && (await Suggester.load(row));
  const byId = new Map(snapshot.sentences.map((sentence) => [sentence.id, sentence]));
  const goal = row && cached ? row.goalIds.map((id) => byId.get(id)) : goalCorpus(snapshot);
  const { tagger } = cached ?? (await taggerOf(snapshot));
  const found = decisionsOf({ tagger, goal, tagset: snapshot.parts.tagset });
  return found.map(({ title, rules }) => ({ title, rules: rules.map(listed) }));
}

export async function sketch({ projectId }: InProject, progress: Progress): Promise<TextDocument> {
  return sketchOf(await snapshotOf(projectId), progress);
}
