// Conveniences of this browser, such as the last sentence visited. Losing them loses no work.

export function recall(name: string): string | undefined {
  try {
    return localStorage.getItem(`brillig.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    localStorage.setItem(`brillig.${name}`, value);
  } catch {
    // Blocked or full storage is reported where real work is saved.
  }
}
