import { useState, type ReactNode } from 'react';
import type { Layer } from '../../corpus/layers';
import type { SearchRequest, TickedWords, Ticks } from '../../worker/jobs/concordance';
import { useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { DataTable } from '../ui/DataTable';
import { Dialog } from '../ui/Dialog';
import { Field, Select, TagSelect } from '../ui/fields';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { toast } from '../ui/Toast';
import { CONTEXT_COLUMN, valueColumn } from './hit-columns';

const MOST_SHOWN = 500;

interface Change {
  words: TickedWords;
  layer: Layer;
  value: string;
}

function ChangeDialog({ words, layer, value, onClose }: Change & { onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const job = useJob();
  const { tokens, approved, shown } = words;
  const many = counted(tokens.length, 'word');
  async function run(): Promise<void> {
    const input = { projectId, tokens };
    const done = await (layer === 'tag'
      ? job.run('write.retag', { ...input, tag: value })
      : job.run('write.editLayer', { ...input, layer, value }));
    if (!done) return;
    toast(`${many} changed. One Undo takes them all back.`);
    onClose();
  }
  const becomes = { title: 'Becomes', width: '1.5fr', cell: () => <bdi>→ {value || 'empty'}</bdi> };
  return (
    <Dialog
      wide
      title={layer === 'tag' ? `Retag ${many} as ${value}` : `Change the ${layer} of ${many}`}
      onClose={onClose}
      action={{ label: layer === 'tag' ? 'Retag' : 'Change', run, disabled: job.running, focused: true }}
    >
      <DataTable label="The words to change" rows={shown} columns={[CONTEXT_COLUMN, valueColumn(layer), becomes]} />
      {shown.length < tokens.length && <p>These are the first {number(shown.length)}.</p>}
      {approved > 0 && <p>{counted(approved, 'is', 'are')} in approved sentences, which stay approved.</p>}
      <JobStatus job={job} label="Changing" />
    </Dialog>
  );
}

interface BatchEditProps {
  request: SearchRequest;
  /** The words of the sequence, of which one is changed in each hit. */
  words: string[];
  ticks: Ticks;
  count: number;
}

export function BatchEdit({ request, words, ticks, count }: BatchEditProps): ReactNode {
  const tagset = useProject((state) => state.parts.tagset);
  const layers = useProject((state) => state.parts.layers);
  const [chosenWord, setWord] = useState(0);
  const [layer, setLayer] = useState<Layer>('tag');
  const [value, setValue] = useState('');
  const [change, setChange] = useState<Change>();
  const job = useJob();
  const word = Math.min(chosenWord, words.length - 1);
  async function preview(): Promise<void> {
    const found = await job.run('read.tickedWords', { ...request, ticks, word, mostShown: MOST_SHOWN });
    if (found) setChange({ words: found.result, layer, value: layer === 'tag' ? value : value.trim() });
  }
  return (
    <>
      {words.length > 1 && (
        <Select
          bare
          label="The word to change"
          value={String(word)}
          options={words.map((label, at) => [String(at), `Word ${at + 1}: ${label}`])}
          onChange={(at) => setWord(Number(at))}
        />
      )}
      {layers.length > 0 && (
        <Select
          bare
          label="What to change"
          value={layer}
          options={(['tag', ...layers] as const).map((each) => [each, `Change the ${each}`])}
          onChange={(chosen) => {
            setLayer(chosen);
            setValue('');
          }}
        />
      )}
      {layer === 'tag' ? (
        <TagSelect bare label="New tag" none="New tag…" tagset={tagset} value={value} onChange={setValue} />
      ) : (
        <Field
          bare
          label={`New ${layer}`}
          placeholder={layer === 'features' ? 'Case=Nom, or +Case=Nom to add' : `New ${layer}`}
          size={26}
          value={value}
          onChange={setValue}
        />
      )}
      <button disabled={count === 0 || (layer === 'tag' && !value)} onClick={() => void preview()}>
        {layer === 'tag' ? 'Retag' : 'Change'} {count > 0 && number(count)} ticked…
      </button>
      {job.failure && <JobStatus job={job} label="Listing" />}
      {change && <ChangeDialog {...change} onClose={() => setChange(undefined)} />}
    </>
  );
}
