// What can be packed beside an exported corpus.
import { unzipSync } from 'fflate';
import { runningText, type Remarks } from '../corpus/sentence';
import { encode } from '../formats/bytes/decode';
import { entryName, zipFiles } from '../formats/bytes/zip';
import { writeCsv, type Cell } from '../formats/table/write-csv';
import { citationsOf } from './concordance';
import { corpusReadme, type ReadmeFacts } from './corpus-readme';
import type { Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';

export interface ExtraChoices {
  withReadme?: boolean;
  withNotes?: boolean;
}

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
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

/** The file as it is when nothing more was asked for, and otherwise an archive. `sentences` are those in the file. */
export function withExtras(
  file: NamedBytes,
  snapshot: Snapshot,
  sentences: StoredSentence[],
  { withReadme, withNotes, ...facts }: ExtraChoices & Omit<ReadmeFacts, 'files'>,
): NamedBytes {
  if (!withReadme && !withNotes) return file;
  const plainName = entryName(file.name);
  const files = new Map(file.name.endsWith('.zip') ? Object.entries(unzipSync(file.bytes)) : [[plainName, file.bytes]]);
  const names = [...files.keys()];
  if (withReadme) files.set('README.md', encode(corpusReadme({ ...snapshot, sentences }, { ...facts, files: names })));
  if (withNotes) {
    const isTaken = names.some((name) => name.toLowerCase() === 'notes.csv');
    files.set(isTaken ? 'notes and flags.csv' : 'notes.csv', writeCsv(noteRows(snapshot, sentences)));
  }
  return { name: file.name.replace(/\.\w+$/, '.zip'), bytes: zipFiles(files) };
}
