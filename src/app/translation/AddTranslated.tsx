import { useLiveQuery } from 'dexie-react-hooks';
import { useMemo, useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { ProjectionMethod } from '../../projection/project-tags';
import { listProjects } from '../../storage/projects';
import { usePart, useProject } from '../project/store';
import { useJob } from '../project/use-job';
import { nameOf } from '../texts/AddText';
import { Select } from '../ui/fields';
import { FileButton } from '../ui/FileButton';
import { counted } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { LongText } from '../ui/LongText';
import { Pairing } from './Pairing';
import { PROJECTION_NAMES } from './ProjectAgain';
import { typeSide, useSides, withoutTrailingBlanks, type Side } from './sides';

function SideInput({ side, label }: { side: Side; label: string }): ReactNode {
  const lines = useSides((sides) => sides[side]);
  const job = useJob();
  async function open(file: File): Promise<void> {
    const read = await job.run('study.readLines', { file });
    if (read) useSides.setState({ [side]: read.result });
  }
  return (
    <div className="stack tight">
      <LongText
        label={label}
        rows={5}
        value={lines.map(({ text }) => text).join('\n')}
        onChange={(text) => typeSide(side, text)}
      />
      <div className="row">
        <FileButton
          label={side === 'target' ? 'Open the text…' : 'Open the translation…'}
          onFiles={([file]) => void open(file)}
        />
        <small>{counted(withoutTrailingBlanks(lines).length, 'line')}</small>
      </div>
      <JobStatus job={job} label="Reading" />
    </div>
  );
}

export function AddTranslated(): ReactNode {
  const projectId = useProject((state) => state.id);
  const sides = useSides();
  const [target, source] = useMemo(() => [sides.target, sides.source].map(withoutTrailingBlanks), [sides]);
  const others =
    useLiveQuery(listProjects)?.filter(({ id, counts }) => id !== projectId && counts.approvedTokens > 0) ?? [];
  const dictionarySize = usePart('bilingual')?.length ?? 0;
  const isTagged = source.some(({ words }) => words?.tags.some(Boolean));
  const [chosenTagger, setTagger] = useState('file');
  const tagger = chosenTagger === 'file' && !isTagged ? 'english' : chosenTagger;
  const [method, setMethod] = useState<ProjectionMethod>('full');
  const [, navigate] = useLocation();
  const job = useJob();
  async function run(): Promise<void> {
    const tagSource = tagger === 'english' || tagger === 'file' ? tagger : { projectId: tagger };
    const name = nameOf(target.find(({ text }) => text.trim())?.text ?? '');
    const added = await job.run('write.addTranslated', { projectId, name, target, source, tagSource, method });
    if (!added) return;
    useSides.setState({ target: [], source: [] });
    navigate(`/annotate/${added.result}/0`);
  }
  const hasBoth = target.length > 0 && source.length > 0;
  return (
    <>
      <p>
        With a translation, a sentence a line, Brillig links the words of the two and copies the translation’s tags as a
        first draft. The more sentences, the better the links.
      </p>
      <div className="columns">
        <SideInput side="target" label="Text in your language" />
        <SideInput side="source" label="Its translation" />
      </div>
      <div className="row fields">
        <Select
          label="Tag the translation with"
          value={tagger}
          options={[
            ...(isTagged ? [['file', 'The tags in its file'] as const] : []),
            ['english', 'The built-in English tagger'],
            ...others.map(({ id, name }) => [id, `The tagger of “${name}”`] as const),
          ]}
          onChange={setTagger}
        />
        <Select label="Method" value={method} options={PROJECTION_NAMES} onChange={setMethod} />
        <button
          className="primary"
          disabled={!hasBoth || target.length !== source.length || job.running}
          onClick={() => void run()}
        >
          Draft the tags
        </button>
        <small>
          <Link href="/lexicon/translations/dictionary">A bilingual dictionary</Link>{' '}
          {dictionarySize > 0
            ? `of ${counted(dictionarySize, 'word')} is in use.`
            : method === 'mewa'
              ? 'is needed for this method.'
              : 'helps, but is not needed.'}
        </small>
      </div>
      <JobStatus job={job} label="Linking the words" />
      {hasBoth && target.length !== source.length && <Pairing target={target} source={source} />}
    </>
  );
}
