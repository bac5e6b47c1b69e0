import { Option } from 'commander';
import type { Model } from '../tagging/model/model';
import { readModel } from '../tagging/model/read';
import { readBytes } from './files';
import { inFile } from './terminal';

/** A model of a large corpus can be larger than any file that it was trained on. */
const MAX_MODEL_BYTES = 2 ** 30;

export function modelOption(): Option {
  return new Option('-m, --model <file>', 'a model from train or import-brill');
}

export async function readModelFile(path: string): Promise<Model> {
  const bytes = await readBytes(path, MAX_MODEL_BYTES);
  return inFile(path, () => readModel(bytes));
}
