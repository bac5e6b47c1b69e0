import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { deleteToken, mergeTokens } from '../../corpus/edits';
import { useProject } from '../project/store';
import { startRuleFrom } from '../rules/draft';
import { Select } from '../ui/fields';
import { JobStatus } from '../ui/JobStatus';
import { Menu, type MenuChoice } from '../ui/Menu';
import { flagSentence, flagToken, handBack, performAndFocus, reopen, type Command } from './commands';
import { moveBySentence } from './movement';
import { openDialog, useAnnotate, type OpenDialog } from './store';
import { shownTags } from './suggestions';
import { changeWords, deleteSentence, joinNextSentence, splitSentenceHere } from './text-commands';
import { useRanking } from './use-ranking';
import { useWorkList } from './work-list';

function choice(label: string, command: Command): MenuChoice {
  return { label, run: () => performAndFocus(command) };
}

function asking(label: string, dialog: OpenDialog): MenuChoice {
  return { label, run: () => openDialog(dialog) };
}

const WORD_CHOICES = [
  asking('Edit…', { kind: 'edit' }),
  asking('Split…', { kind: 'split' }),
  choice('Join with the next word', (sentence, at) =>
    changeWords('join two words', sentence, mergeTokens(sentence, at), at),
  ),
  asking('Insert a word before…', { kind: 'insert-before' }),
  asking('Insert a word after…', { kind: 'insert-after' }),
  choice('Delete', (sentence, at) => changeWords('delete a word', sentence, deleteToken(sentence, at), at)),
  choice('Flag or unflag', flagToken),
  asking('Note…', { kind: 'token-note' }),
  choice('Let the tagger choose again', handBack),
  asking('Apply its tag to the other uses…', { kind: 'apply' }),
];

const SENTENCE_CHOICES = [
  choice('Skip', () => moveBySentence(1)),
  choice('Reopen', reopen),
  choice('Split before this word', splitSentenceHere),
  choice('Join with the next sentence', joinNextSentence),
  choice('Delete', deleteSentence),
  choice('Flag or unflag', flagSentence),
  asking('Note…', { kind: 'sentence-note' }),
];

function Menus(): ReactNode {
  const [, navigate] = useLocation();
  const writeRule = choice('Write a rule from it…', (sentence, at) => {
    startRuleFrom(
      sentence,
      at,
      shownTags(sentence).map(({ tag }) => tag),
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
  const textId = useAnnotate((state) => state.textId);
  const filter = useAnnotate((state) => state.filter);
  const order = useAnnotate((state) => state.order);
  const isEmpty = useWorkList().length === 0;
  const ranking = useRanking();
  return (
    <div className="toolbar row">
      <Select
        label="Text"
        value={textId}
        options={[['', 'All texts'], ...texts.map(({ id, name }) => [id, name] as const)]}
        onChange={(chosen) => useAnnotate.setState({ textId: chosen, visited: new Set() })}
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
        onChange={(chosen) => useAnnotate.setState({ filter: chosen, visited: new Set() })}
      />
      <Select
        label="Order"
        value={order}
        options={[
          ['text', 'As in the text'],
          ['uncertain', 'Most uncertain first'],
        ]}
        onChange={(chosen) => useAnnotate.setState({ order: chosen, ranking: [] })}
      />
      <JobStatus job={ranking} label="Ranking" />
      <span className="spacer" />
      {!isEmpty && <Menus />}
    </div>
  );
}
