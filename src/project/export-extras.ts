// What can be packed beside an exported corpus.
import { runningText, type Remarks } from '../corpus/sentence';
import { encode } from '../formats/bytes/encode';
import { writeCsv, type Cell } from '../formats/table/write-csv';
import { citationsOf } from './concordance';
import { corpusReadme, type ReadmeFacts } from './corpus-readme';
import type { Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';

export interface ExtraChoices {
  withReadme?: boolean;
  withNotes?: boolean;
}

/** A row for each note or flag of the sentences. */
function noteRows(snapshot: Snapshot, sentences: readonly StoredSentence[]): Cell[][] {
  const citations = citationsOf(snapshot);
  const rows = sentences.flatMap((sentence) => {
    const { text = '', reference = '' } = citations.get(sentence.id) ?? {};
    const rowOf = ({ flagged, note = '' }: Remarks, word: Cell[]): Cell[][] =>
      flagged || note ? [[text, reference, ...word, flagged ? 'yes' : '', note, runningText(sentence.tokens)]] : [];
    return [
      ...rowOf(sentence, ['', '', '']),
      ...sentence.tokens.flatMap((token, at) => rowOf(token, [at + 1, token.form, token.tag ?? ''])),
    ];
  });
  return [['text', 'sentence', 'position', 'word', 'tag', 'flagged', 'note', 'context'], ...rows];
}

/** Those that were asked for, by name. `sentences` are the ones in the corpus's files. */
export function extraFiles(
  project: Snapshot,
  sentences: StoredSentence[],
  facts: ExtraChoices & ReadmeFacts,
): [name: string, bytes: Uint8Array][] {
  const extras: [string, Uint8Array][] = [];
  if (facts.withReadme) extras.push(['README.md', encode(corpusReadme({ ...project, sentences }, facts))]);
  if (facts.withNotes) {
    const isTaken = facts.files.some((name) => name.toLowerCase() === 'notes.csv');
    extras.push([isTaken ? 'notes and flags.csv' : 'notes.csv', writeCsv(noteRows(project, sentences))]);
  }
  return extras;
}
