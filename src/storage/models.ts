import { db } from './database';
import type { ModelRow } from './rows';

/**
 * Resolves only when its transaction has ended. A plain `get` resolves before that, and the seconds of training that
 * follow it would keep the transaction open, with every edit waiting behind it.
 */
export function readCachedModel(projectId: string): Promise<ModelRow | undefined> {
  return db.transaction('r', db.models, async () => db.models.get(projectId));
}
