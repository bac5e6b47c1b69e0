import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { Text } from '../../project/text';
import type { TextRow } from '../../storage/rows';
import { BackupButton } from '../backup/BackupButton';
import { openFiles } from '../files/DroppedFiles';
import { ExportDialog } from '../files/ExportDialog';
import { editTexts } from '../project/edit-project';
import { useProject, workspace } from '../project/store';
import { useJob } from '../project/use-job';
import { DataTable, type Column } from '../ui/DataTable';
import { Dialog } from '../ui/Dialog';
import { Select } from '../ui/fields';
import { FileButton } from '../ui/FileButton';
import { counted, number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Menu } from '../ui/Menu';
import { Empty } from '../ui/Notice';
import { PromptDialog } from '../ui/PromptDialog';
import { Word } from '../ui/Tag';
import { toast } from '../ui/Toast';
import { AboutTextDialog } from './AboutTextDialog';
import { ResplitDialog } from './ResplitDialog';
import { ROLES } from './roles';

function change(label: string, id: string, fields: Partial<Text>): void {
  editTexts(label, (texts) => texts.map((text) => (text.id === id ? { ...text, ...fields } : text)));
}

function move(id: string, step: 1 | -1): void {
  editTexts('reorder the texts', (texts) => {
    const at = texts.findIndex((text) => text.id === id);
    return texts[at] && texts[at + step] ? texts.with(at, texts[at + step]).with(at + step, texts[at]) : texts;
  });
}

function TextProgress({ text: { counts } }: { text: TextRow }): ReactNode {
  return (
    <span className="row">
      <span className="bar" aria-hidden>
        <span style={{ width: `${(100 * counts.approvedTokens) / Math.max(1, counts.tokens)}%` }} />
      </span>
      <small>
        {number(counts.approvedSentences)} of {counted(counts.sentences, 'sentence')}
      </small>
    </span>
  );
}

export function TextList(): ReactNode {
  const projectId = useProject((state) => state.id);
  const texts = useProject((state) => state.texts);
  const [, navigate] = useLocation();
  const [dialog, setDialog] = useState<
    { kind: 'export'; text?: TextRow } | { kind: 'rename' | 'resplit' | 'about' | 'delete'; text: TextRow }
  >();
  const close = (): void => setDialog(undefined);
  const job = useJob();

  async function retagDrafts(textId: string): Promise<void> {
    const done = await job.run('write.retagDrafts', { projectId, textId });
    if (done) toast(`The tagger now suggests the tags of ${counted(done.result, 'sentence')} that had drafts.`);
  }
  async function projectTags(textId: string): Promise<void> {
    if (await job.run('write.projectFreeTranslations', { projectId, textId })) {
      toast('The words that had no tag now have suggestions from the translations.');
    }
  }
  async function remove(textId: string): Promise<void> {
    close();
    if (await job.run('write.deleteText', { projectId, textId })) toast('The text is deleted. Undo brings it back.');
  }
  const actions = (text: TextRow): ReactNode => (
    <Menu
      label="More"
      name={`More for ${text.name}`}
      choices={[
        { label: 'Rename…', run: () => setDialog({ kind: 'rename', text }) },
        { label: 'Source, genre, authors, licence…', run: () => setDialog({ kind: 'about', text }) },
        { label: 'Move up', run: () => move(text.id, -1), disabled: text === texts[0] },
        { label: 'Move down', run: () => move(text.id, 1), disabled: text === texts.at(-1) },
        { label: 'Export…', run: () => setDialog({ kind: 'export', text }) },
        { label: 'Split again…', run: () => setDialog({ kind: 'resplit', text }) },
        { label: 'Re-tag its drafts', run: () => void retagDrafts(text.id) },
        { label: 'Suggest tags from its English translations', run: () => void projectTags(text.id) },
        { label: 'Delete…', run: () => setDialog({ kind: 'delete', text }) },
      ]}
    />
  );
  const columns: Column<TextRow>[] = [
    {
      title: 'Text',
      width: '2fr',
      cell: ({ id, name, role }) =>
        role === 'reference' ? (
          <Word form={name} />
        ) : (
          <Link
            href="/annotate"
            className="words"
            onClick={() => workspace().list.choose({ textId: id, filter: 'all' })}
          >
            <bdi>{name}</bdi>
          </Link>
        ),
    },
    { title: 'Tokens', width: '4.5rem', align: 'end', cell: ({ counts }) => number(counts.tokens) },
    { title: 'Approved', width: '14rem', cell: (text) => <TextProgress text={text} /> },
    {
      title: 'Role',
      width: '9.5rem',
      cell: ({ id, name, role }) => (
        <Select
          bare
          label={`Role of ${name}`}
          value={role}
          options={ROLES}
          onChange={(chosen) => change('change a text’s role', id, { role: chosen })}
        />
      ),
    },
    { title: 'Actions', untitled: true, width: '5.25rem', cell: actions },
  ];
  return (
    <>
      <div className="row">
        <button className="primary" onClick={() => navigate('/texts/add')}>
          Add text
        </button>
        <FileButton label="Open files…" multiple onFiles={openFiles} />
        <span className="spacer" />
        <button disabled={texts.length === 0} onClick={() => setDialog({ kind: 'export' })}>
          Export…
        </button>
        <BackupButton projectId={projectId} />
      </div>
      <JobStatus job={job} label="Changing the text" />
      {texts.length === 0 ? (
        <Empty title="No texts yet">
          <p>Add a text to tag, or open a corpus that is already tagged for the tagger to learn from.</p>
        </Empty>
      ) : (
        <>
          <DataTable label="Texts" rows={texts} columns={columns} />
          <small>
            The tagger learns from what you approve or check in training texts. A held-out text is only scored. A
            reference text is never tagged, but shows the tagger which words behave alike. An ignored one is not used.
          </small>
        </>
      )}
      {dialog?.kind === 'export' && <ExportDialog textId={dialog.text?.id ?? ''} onClose={close} />}
      {dialog?.kind === 'resplit' && <ResplitDialog text={dialog.text} onClose={close} />}
      {dialog?.kind === 'rename' && (
        <PromptDialog
          title="Rename the text"
          label="Name"
          button="Rename"
          initial={dialog.text.name}
          onSubmit={(name) => change('rename a text', dialog.text.id, { name })}
          onClose={close}
        />
      )}
      {dialog?.kind === 'about' && (
        <AboutTextDialog
          text={dialog.text}
          onSave={(metadata) => change('describe a text', dialog.text.id, { metadata })}
          onClose={close}
        />
      )}
      {dialog?.kind === 'delete' && (
        <Dialog
          title={`Delete “${dialog.text.name}”?`}
          onClose={close}
          action={{ label: 'Delete', dangerous: true, run: () => remove(dialog.text.id) }}
        >
          <p>It has {counted(dialog.text.counts.approvedSentences, 'approved sentence')}. You can undo this.</p>
        </Dialog>
      )}
    </>
  );
}
