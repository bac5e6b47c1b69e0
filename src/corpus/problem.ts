/** A fault in what the user gave us. Its message is one plain sentence that names the cause, fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Something in a file that the user should know about, although the rest was read. */
export interface Problem {
  line?: number;
  message: string;
  /** It says only that some words have no tag, which is no news to a caller that expects a partly tagged file. */
  isMissingTag?: boolean;
}

/** Reports how far a long job has come, from 0 to 1. */
export type Progress = (fraction: number) => void;
