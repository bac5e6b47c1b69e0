/** Asks the browser not to evict our storage, and gives its true answer. */
export async function askToPersist(): Promise<boolean> {
  try {
    return await navigator.storage.persist();
  } catch {
    return false;
  }
}

export async function isPersisted(): Promise<boolean> {
  try {
    return await navigator.storage.persisted();
  } catch {
    return false;
  }
}

/** Every browser on an iPad or iPhone is Safari underneath. */
export const IS_SAFARI = /AppleWebKit/.test(navigator.userAgent) && !/Chrome\/|Chromium\//.test(navigator.userAgent);

export const SAFARI_WARNING =
  'Safari may clear a site’s data after seven days without a visit. Download a backup whenever you stop work, and add Brillig to the Dock or Home Screen.';
