const MESSAGES = {
  full: 'The disk is full, or the browser allows Brillig no more space.',
  closed: 'The browser closed the connection to its storage.',
  outdated: 'A newer version of Brillig has upgraded the stored projects, so this tab has stopped writing. Reload it.',
  blocked: 'Another tab with an earlier version of Brillig is holding the stored projects. Close that tab.',
  gone: 'This project is not in the browser’s storage. It may have been deleted in another tab.',
  unavailable: 'The browser’s storage could not be used. A private window or blocked site data can cause this.',
};

export class StorageError extends Error {
  override name = 'StorageError';

  constructor(kind: keyof typeof MESSAGES) {
    super(MESSAGES[kind]);
  }
}

/** What a change rests on was written after it was read. */
export class ConflictError extends Error {
  override name = 'ConflictError';

  constructor() {
    super('The project was changed meanwhile, perhaps in another tab, so this was not stored. Try again.');
  }
}

/** The error and those that it wraps: Dexie and the browser hide the cause inside an AbortError or OpenFailedError. */
function chainOf(error: unknown): Error[] {
  if (!(error instanceof Error)) return [];
  const { inner, failures } = error as { inner?: unknown; failures?: unknown[] };
  return [error, ...chainOf(inner), ...chainOf(failures?.[0])];
}

const OURS = ['InputError', 'ConflictError', 'StorageError'];

/** An error from the database, as one whose message the user can act on. */
export function explainFailure(error: unknown): Error {
  const chain = chainOf(error);
  const ours = chain.find(({ name }) => OURS.includes(name));
  if (ours) return ours;
  const has = (...names: string[]): boolean => chain.some(({ name }) => names.includes(name));
  if (has('QuotaExceededError')) return new StorageError('full');
  if (has('VersionError')) return new StorageError('outdated');
  if (has('OpenFailedError', 'MissingAPIError', 'SecurityError', 'UnknownError'))
    return new StorageError('unavailable');
  if (has('DatabaseClosedError', 'InvalidStateError', 'AbortError')) return new StorageError('closed');
  return chain[0] ?? new Error(String(error));
}
