import type { Sentence } from '../corpus/sentence';
import type { Parsed } from './corpus/parsed';
import type { OfficeParts } from './office/package';
import type { InputFile, ReadOptions, WriteOptions, Written } from './types';

/** What a format is recognised by. The extension only settles what the content leaves open. */
export interface Sample {
  /** The whole file. */
  text: string;
  /** Its first lines that are not blank. */
  lines: readonly string[];
  /** In lower case, without the dot. */
  extension: string;
}

/**
 * Surest first. `certain` is for a mark that nothing else has, and is the only match that overrules a refusal; between
 * equal matches the list's order decides.
 */
export const MATCHES = ['certain', 'likely', 'possible'] as const;
export type Match = (typeof MATCHES)[number] | undefined;

/** What was read, and the name of the format that read it if that was another one. */
type ParsedAs = Parsed & { format?: string };

/** What a written file has a place for, besides its words. */
export type Capability = 'tags' | 'approval' | 'other columns' | 'layers' | 'several texts';

/** Menus import these objects, so a reader or writer of any size is loaded with `import()` when it is called. */
export interface Format {
  /** As flags and the library spell it. */
  name: string;
  label: string;
  /** Written files get the first. */
  extensions: readonly string[];
  /** Without it, the format is read only when it is asked for. */
  detect?(sample: Sample): Match;
  /** `file` is what the text was decoded from; it is absent for text found inside an Office file. */
  read?(text: string, options: ReadOptions, file?: InputFile): Parsed | Promise<Parsed>;
  /** For a Word or Excel file. `readTagged` reads text found inside it, and gives nothing if that is running text. */
  readOffice?(
    parts: OfficeParts,
    options: ReadOptions,
    readTagged: (text: string) => Promise<ParsedAs | undefined>,
  ): Promise<ParsedAs>;
  /** Text comes in pieces, such as one for each sentence, and is written as UTF-8. */
  write?(
    sentences: readonly Sentence[],
    options: WriteOptions,
    warnings: string[],
  ): Promise<Iterable<string> | Written['bytes']>;
  holds?: readonly Capability[];
  /** `write` gets every stored value, and itself leaves out those that `options` does not ask for. */
  choosesValues?: boolean;
  /** `read` gives a `source`, and `write` splices the sentences into that when it is given one. */
  splices?: boolean;
}
