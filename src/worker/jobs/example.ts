import { UNIVERSAL_PRESET } from '../../corpus/presets';
import type { Progress } from '../../corpus/problem';
import { encode } from '../../formats/bytes/encode';
import { readCorpus } from '../../formats/read';
import { bitextPatch, type Line } from '../../project/bitext';
import { newText } from '../../project/new-text';
import { DEFAULT_PARTS } from '../../project/parts';
import type { Patch } from '../../project/patch';
import { newId } from '../../storage/rows';
import { createProject } from '../../storage/projects';

const { tagset } = UNIVERSAL_PRESET;

async function english(): Promise<Patch> {
  const { APPROVED, TO_DO } = await import('../examples/english');
  const read = (text: string, format: 'slash' | 'text'): ReturnType<typeof readCorpus> =>
    readCorpus({ name: '', bytes: encode(text) }, { format });
  const toDo = newText(
    { id: newId(), name: 'The lighthouse', role: 'training', order: 0 },
    (await read(TO_DO, 'text')).sentences,
  );
  const approved = newText(
    { id: newId(), name: 'Village stories (model-labelled)', role: 'training', order: 1 },
    (await read(APPROVED, 'slash')).sentences,
  );
  return {
    parts: { name: 'English example (model-labelled)', tagset },
    texts: [toDo.text, approved.text],
    sentences: [...toDo.sentences, ...approved.sentences],
  };
}

async function malay(progress: Progress): Promise<Patch> {
  const { PAIRS } = await import('../examples/malay');
  const [target, source] = [0, 1].map((side) => PAIRS.map((pair): Line => ({ text: pair[side] })));
  const empty = { parts: { ...DEFAULT_PARTS, tagset }, texts: [], sentences: [] };
  const patch = await bitextPatch(
    empty,
    { name: 'Everyday sentences (model-written)', target, source, tagSource: 'english', method: 'full' },
    newId(),
    progress,
  );
  return { ...patch, parts: { ...patch.parts, name: 'Malay example (model-written)' } };
}

export async function createExample({ which }: { which: 'english' | 'malay' }, progress: Progress): Promise<string> {
  const id = newId();
  await createProject(id, await (which === 'english' ? english() : malay(progress)));
  return id;
}
