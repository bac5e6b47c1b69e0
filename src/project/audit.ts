interface SampledWord {
  id: string;
  at: number;
  form: string;
  /** What was suggested at the draw. */
  tag: string;
}

/** An audit under way. Its answers are not kept here: they are the tags of its words, so Undo takes them back too. */
export interface AuditDraw {
  seed: number;
  words: number;
  unchecked: number;
  sample: SampledWord[];
}

export interface ProjectAudit {
  draw?: AuditDraw;
  /** Of the last audit that was finished, with a passage to quote. */
  result?: { at: number; statement: string };
}
