import { useState, type ReactNode } from 'react';
import { InputError } from '../../corpus/problem';
import { isSuggested } from '../../corpus/search/arrange';
import type { Sentence } from '../../corpus/sentence';
import { exampleAsHtml, exampleAsLatex, exampleAsText, LATEX_LINES, type Example } from '../../formats/example';
import type { Citation } from '../../project/concordance';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { Dialog } from '../ui/Dialog';
import { CheckList, Field, Select, type Options } from '../ui/fields';
import { messageOf } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';
import { recall, remember } from '../ui/preferences';
import { toast } from '../ui/Toast';
import './example.css';

const LINES = [
  ['morphemes', 'Morphemes'],
  ['lemma', 'Lemmas'],
  ['gloss', 'Glosses'],
  ['tag', 'Tags'],
  ['features', 'Features'],
] as const;
type Line = (typeof LINES)[number][0];

type Target = 'word' | 'latex' | 'text';
const TARGETS: Options<Target> = [
  ['word', 'Word (a table)'],
  ['latex', 'LaTeX (gb4e)'],
  ['text', 'Plain text'],
];

async function copy(example: Example, target: Target): Promise<void> {
  const text = target === 'latex' ? exampleAsLatex(example) : exampleAsText(example);
  try {
    if (target !== 'word') return await navigator.clipboard.writeText(text);
    const contents = { 'text/plain': text, 'text/html': exampleAsHtml(example) };
    const blobs = Object.entries(contents).map(([type, content]) => [type, new Blob([content], { type })]);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  } catch (error) {
    throw new InputError(
      `The browser did not allow copying (${messageOf(error)}). Select the example and copy it yourself.`,
    );
  }
}

function ExampleForm({
  sentence,
  text,
  reference,
  onClose,
}: Citation & { sentence: Sentence; onClose: () => void }): ReactNode {
  const { tokens } = sentence;
  const held = LINES.filter(([line]) => tokens.some((token) => token[line]));
  const hasGlosses = held.some(([line]) => line === 'gloss');
  const [chosen, setChosen] = useState<Line[]>(hasGlosses ? ['morphemes', 'gloss'] : ['tag']);
  const [number, setNumber] = useState('1');
  const [translation, setTranslation] = useState(
    sentence.freeTranslation ?? sentence.translation?.forms.join(' ') ?? '',
  );
  const [source, setSource] = useState(`${text}, ${reference}`);
  const [target, setTarget] = useState(TARGETS.find(([name]) => name === recall('example'))?.[0] ?? 'word');
  const shown = held.map(([line]) => line).filter((line) => chosen.includes(line));
  const lines = (['form', ...shown] as const).map((line) => tokens.map((token) => token[line] ?? ''));
  const example = { number, lines, translation, source };
  async function run(): Promise<void> {
    await copy(example, target);
    remember('example', target);
    toast('The example is copied. Paste it into your document.');
    onClose();
  }
  return (
    <Dialog wide title="Copy as an example" onClose={onClose} action={{ label: 'Copy', run, focused: true }}>
      <div className="example-fields">
        <Select label="For" value={target} options={TARGETS} onChange={setTarget} />
        <Field label="Number" size={4} disabled={target === 'latex'} value={number} onChange={setNumber} />
        <Field label="Translation" value={translation} onChange={setTranslation} />
        <Field label="Source" value={source} onChange={setSource} />
      </div>
      {held.length > 0 && (
        <CheckList inline label="Beneath the words" options={held} values={chosen} onChange={setChosen} />
      )}
      {target === 'word' ? (
        // The HTML escapes all of the user's text.
        <div className="card example words" tabIndex={0} dangerouslySetInnerHTML={{ __html: exampleAsHtml(example) }} />
      ) : (
        <pre className="card example" tabIndex={0}>
          {target === 'latex' ? exampleAsLatex(example) : exampleAsText(example)}
        </pre>
      )}
      {target === 'latex' && lines.length > LATEX_LINES && (
        <small>gb4e aligns three lines, so the last ones share the third.</small>
      )}
      {shown.some((line) => line !== 'morphemes' && tokens.some((token) => isSuggested(token, line))) && (
        <Notice kind="warning">Some of these values are suggestions that nobody has checked.</Notice>
      )}
    </Dialog>
  );
}

export function ExampleDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const projectId = useProject((state) => state.id);
  const job = useJobResult('read.citedSentence', { projectId, id });
  if (job.result) return <ExampleForm {...job.result} onClose={onClose} />;
  return (
    <Dialog wide title="Copy as an example" onClose={onClose}>
      <JobStatus job={job} label="Reading the sentence" />
    </Dialog>
  );
}
