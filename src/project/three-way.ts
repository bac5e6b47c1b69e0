/** The version that both sides' changes are measured from. */
export interface Base<Value> {
  value: Value;
  /** This project is known to have held it, so whatever we now lack of it we took out ourselves. */
  wasOurs: boolean;
}

/** Whose version of one value stands. `undefined` is a value that is absent; with no base, that never wins. */
export function winnerOf(
  base: Base<string | undefined> | undefined,
  mine: string | undefined,
  theirs: string | undefined,
): 'mine' | 'theirs' | 'clash' {
  if (mine === theirs || (base?.wasOurs ? theirs === base.value : theirs === undefined)) return 'mine';
  return mine === base?.value || (!base?.wasOurs && mine === undefined) ? 'theirs' : 'clash';
}
