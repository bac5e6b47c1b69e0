export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Exported {
  file: OutputFile;
  warnings: string[];
}
