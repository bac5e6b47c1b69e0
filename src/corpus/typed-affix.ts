export interface TypedAffix {
  kind: 'prefix' | 'suffix' | 'infix';
  letters: string;
}

/** An affix or clitic as linguists write it: `ku-`, `-tti`, `-um-`, `=ni`. Nothing, for any other text. */
export function typedAffix(text: string): TypedAffix | undefined {
  const [, before, letters, after] = /^([-‐‑–=]?)([^-‐‑–=](?:.*[^-‐‑–=])?)([-‐‑–=]?)$/su.exec(text) ?? [];
  if (!before && !after) return undefined;
  return { kind: before ? (after ? 'infix' : 'suffix') : 'prefix', letters };
}
