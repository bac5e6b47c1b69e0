// Chooses the column of tags, by what the columns hold as well as by their headers.
import { InputError, type Problem } from '../../corpus/problem';
import { CORPUS_HEADERS } from '../corpus/columns';
import { kindsOf } from '../table/table';
import type { ColumnRole } from '../types';
import { counted, quoted, quotedList } from '../wording';
import type { ColumnContent } from './column-content';

export interface Candidate extends ColumnContent {
  at: number;
  header: string;
  /** The role that its header gives it. */
  named?: ColumnRole;
  examples: string[];
}

export interface TagChoice {
  column?: Candidate;
  notice?: string;
  problem?: Problem;
}

/** Of columns whose scores are this close the first is taken, since files put the coarser tags first. */
const CLOSE_SCORE = 0.6;
/** A column with fewer different values may resemble its words by chance. */
const FEWEST_LEMMAS = 5;

export function columnName({ at, header }: Pick<Candidate, 'at' | 'header'>): string {
  return header === '' ? `column ${at + 1}` : `the column ${quoted(header)}`;
}

export function askedColumn(headers: readonly string[], asked: string): number {
  const named = headers.findIndex((header) => header.toLowerCase() === asked.toLowerCase());
  const at = named < 0 && /^\d+$/.test(asked) ? Number(asked) - 1 : named;
  if (at >= 0 && at < headers.length) return at;
  const there = headers.some(Boolean) ? quotedList(headers) : counted(headers.length, 'column');
  throw new InputError(`There is no column ${quoted(asked)}: the file has ${there}.`);
}

function bestByContent(candidates: readonly Candidate[]): Candidate | undefined {
  const tagLike = candidates.filter(({ kind }) => kind === 'tags');
  const best = Math.max(...tagLike.map(({ score }) => score));
  return tagLike.find(({ isConvincing }) => isConvincing) ?? tagLike.find(({ score }) => score >= best - CLOSE_SCORE);
}

function explained(column: Candidate, reason: string, candidates: readonly Candidate[]): TagChoice {
  const others = candidates.filter((each) => each !== column && each.kind !== 'nothing' && each.kind !== 'numbers');
  const asides = others
    .slice(0, 3)
    .map((each) => `${columnName(each)} ${each.kind === 'tags' ? 'could be tags too' : `holds ${each.kind}`}`);
  const choice = `The tags are read from ${columnName(column)} (${column.examples.join(', ')}), ${reason}`;
  return { column, notice: `${[choice, ...asides].join('; ')}.` };
}

function doubted(column: Candidate): TagChoice {
  if (column.distinct < 2) return { column };
  const message = `The tags are read from ${columnName(column)}, but it seems to hold ${column.kind}.`;
  return { column, problem: { message } };
}

/** `candidates` are the columns that have no other role. Beside a header of "word", only a clear case is taken. */
export function chooseTagColumn(candidates: readonly Candidate[], isWordNamed: boolean): TagChoice {
  const filled = candidates.filter(({ kind }) => kind !== 'nothing');
  const headed = candidates.find(({ named }) => named === 'tag');
  if (headed?.kind === 'tags') {
    const hasRival = filled.some((each) => each !== headed && each.isConvincing);
    return hasRival ? explained(headed, 'because of its header', candidates) : { column: headed };
  }
  const reason = 'whose values look most like tags';
  const byHeader = bestByContent(filled.filter(({ header }) => kindsOf([header], CORPUS_HEADERS)[0] === 'tag'));
  // A column headed "tag" that is still blank is the place for them.
  if (headed?.examples.length === 0) return { column: headed };
  if (byHeader) return explained(byHeader, reason, candidates);

  const best = bestByContent(filled);
  if (best && (best.isConvincing || !(isWordNamed || headed))) {
    return filled.length === 1 && !isWordNamed ? { column: best } : explained(best, reason, candidates);
  }
  if (headed) return doubted(headed);
  if (filled.length === 0) return {};
  const [only] = filled;
  const areLemmas = only.kind === 'lemmas' && only.distinct >= FEWEST_LEMMAS;
  if (filled.length === 1 && !isWordNamed && !areLemmas) return doubted(only);
  const held = filled
    .slice(0, 4)
    .map((each) => `${columnName(each)} ${each.kind === 'tags' ? 'is not headed "tag"' : `holds ${each.kind}`}`);
  return { problem: { message: `No column was read as tags: ${held.join('; ')}.` } };
}
