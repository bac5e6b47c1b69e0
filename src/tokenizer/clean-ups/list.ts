// The clean-ups for text that was copied from a PDF or a Bible, in the order in which they are made.

export const CLEAN_UP_NAMES = ['runningHeads', 'pageNumbers', 'hyphens', 'numbers'] as const;
export type CleanUpName = (typeof CLEAN_UP_NAMES)[number];

/** Which are to be made. One that is left out has its default. */
export type CleanUpChoices = Partial<Record<CleanUpName, boolean>>;

interface CleanUp {
  label: string;
  /** The flag that overturns the default. */
  flag: string;
  /** Only what removes no word is done unasked. */
  isDefault: boolean;
}

export const CLEAN_UPS: Record<CleanUpName, CleanUp> = {
  runningHeads: { label: 'Drop repeated running heads', flag: 'drop-running-heads', isDefault: false },
  pageNumbers: { label: 'Drop page numbers', flag: 'drop-page-numbers', isDefault: false },
  hyphens: { label: 'Rejoin words hyphenated at a line end', flag: 'no-rejoin-hyphens', isDefault: true },
  numbers: { label: 'Keep verse or list numbers as references', flag: 'numbers-as-references', isDefault: false },
};

/** A clean-up that has something to do in a text. */
export interface FoundCleanUp {
  name: CleanUpName;
  count: number;
  /** The first few things that it changes. */
  examples: string[];
  isApplied: boolean;
}
