import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { deleteToken, mergeTokens } from '../../corpus/edits';
import { startRuleFrom } from '../rules/draft';
import { Select } from '../ui/fields';
import { JobStatus } from '../ui/JobStatus';
import { Menu, type MenuChoice } from '../ui/Menu';
import { useRanking } from './use-ranking';
import { flagSentence, flagToken, handBack, reopen } from '../../workspace/commands';
import { shownTags } from '../../workspace/shown';
import { changeWords, deleteSentence, joinNextSentence, splitSentenceHere } from '../../workspace/text-commands';
import { type Command } from '../../workspace/workspace';
import { useProject, workspace } from '../project/store';
import { performAndFocus } from './commands';
import { openDialog, type OpenDialog } from './store';

function choice(label: string, command: Command): MenuChoice {
  return { label, run: () => performAndFocus(command) };
}

function asking(label: string, dialog: OpenDialog): MenuChoice {
  return { label, run: () => openDialog(dialog) };
}

const WORD_CHOICES = [
  asking('Edit…', { kind: 'edit' }),
  asking('Split…', { kind: 'split' }),
  choice('Join with the next word', (_, sentence, at) =>
    changeWords(workspace(), 'join two words', sentence, mergeTokens(sentence, at), at),
  ),
  asking('Insert a word before…', { kind: 'insert-before' }),
  asking('Insert a word after…', { kind: 'insert-after' }),
  choice('Delete', (_, sentence, at) =>
    changeWords(workspace(), 'delete a word', sentence, deleteToken(sentence, at), at),
  ),
  choice('Flag or unflag', flagToken),
  asking('Note…', { kind: 'token-note' }),
  choice('Let the tagger choose again', handBack),
  asking('Apply its tag to the other uses…', { kind: 'apply' }),
];

const SENTENCE_CHOICES = [
  choice('Skip', () => workspace().navigation.moveBySentence(1)),
  choice('Reopen', reopen),
  choice('Split before this word', splitSentenceHere),
  choice('Join with the next sentence', joinNextSentence),
  choice('Delete', deleteSentence),
  choice('Flag or unflag', flagSentence),
  asking('Note…', { kind: 'sentence-note' }),
];

function Menus(): ReactNode {
  const [, navigate] = useLocation();
  const writeRule = choice('Write a rule from it…', (_, sentence, at) => {
    startRuleFrom(
      sentence,
      at,
      shownTags(workspace().state, sentence).map(({ tag }) => tag),
    );
    navigate('/rules/own');
  });
  return (
    <>
      <Menu label="Word" choices={[...WORD_CHOICES, writeRule]} />
      <Menu label="Sentence" choices={SENTENCE_CHOICES} />
    </>
  );
}

export function Toolbar(): ReactNode {
  const texts = useProject((state) => state.texts);
  const textId = useProject((state) => state.textId);
  const filter = useProject((state) => state.filter);
  const order = useProject((state) => state.order);
  const isEmpty = useProject(() => workspace().list.ids).length === 0;
  const ranking = useRanking();
  return (
    <div className="toolbar row">
      <Select
        label="Text"
        value={textId}
        options={[['', 'All texts'], ...texts.map(({ id, name }) => [id, name] as const)]}
        onChange={(chosen) => workspace().list.choose({ textId: chosen })}
      />
      <Select
        label="Show"
        value={filter}
        options={[
          ['all', 'All'],
          ['todo', 'To do'],
          ['approved', 'Approved'],
          ['flagged', 'Flagged'],
        ]}
        onChange={(chosen) => workspace().list.choose({ filter: chosen })}
      />
      <Select
        label="Order"
        value={order}
        options={[
          ['text', 'As in the text'],
          ['uncertain', 'Most uncertain first'],
        ]}
        onChange={(chosen) => workspace().list.setOrder(chosen)}
      />
      <JobStatus job={ranking} label="Ranking" />
      <span className="spacer" />
      {!isEmpty && <Menus />}
    </div>
  );
}
