import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { isAnnotated } from '../../project/text';
import type { Filter } from '../../workspace/state';
import { ACTIONS, runAction } from '../actions/list';
import { useProject, workspace } from '../project/store';
import { Select } from '../ui/fields';
import { number } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Menu } from '../ui/Menu';
import { FindWord } from './FindWord';
import { setLayout, useLayout, type Layout } from './layout';
import { focusTable, openDialog } from './store';
import { useRanking } from './use-ranking';

const FILTERS: [Filter, string][] = [
  ['all', 'All'],
  ['todo', 'To do'],
  ['approved', 'Approved'],
  ['incomplete', 'Lacking a layer'],
  ['flagged', 'Flagged'],
];

const LAYOUTS: [Layout, string][] = [
  ['table', 'Table'],
  ['interlinear', 'Interlinear'],
];

function Position(): ReactNode {
  const place = useProject(({ cursor }) => cursor && workspace().list.numberOf(cursor.id));
  const total = useProject(
    ({ outline, textId }) =>
      outline?.texts.get(textId)?.length ??
      [...(outline?.texts.values() ?? [])].reduce((sum, ids) => sum + ids.length, 0),
  );
  if (place === undefined) return null;
  return (
    <button className="quiet position" title="Go to a sentence (Ctrl+G)" onClick={() => openDialog({ kind: 'go-to' })}>
      Sentence {number(place)} of {number(total)}
    </button>
  );
}

function ListChoices(): ReactNode {
  const texts = useProject((state) => state.texts);
  const textId = useProject((state) => state.textId);
  const filter = useProject((state) => state.filter);
  const order = useProject((state) => state.order);
  const hasLayers = useProject((state) => state.parts.layers.length > 0);
  return (
    <div className="list-choices">
      <Select
        label="Text"
        value={textId}
        options={[['', 'All texts'], ...texts.filter(isAnnotated).map(({ id, name }) => [id, name] as const)]}
        onChange={(chosen) => workspace().list.choose({ textId: chosen })}
      />
      <Select
        label="Show"
        value={filter}
        options={FILTERS.filter(([each]) => each !== 'incomplete' || hasLayers || each === filter)}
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
    </div>
  );
}

function LayoutSwitch(): ReactNode {
  const current = useLayout();
  return (
    <div className="layout-switch" role="group" aria-label="Layout" title="Ctrl+I switches">
      {LAYOUTS.map(([layout, label]) => (
        <button key={layout} aria-pressed={layout === current} onClick={() => (setLayout(layout), focusTable())}>
          {label}
        </button>
      ))}
    </div>
  );
}

function ActionMenu({ group }: { group: 'Word' | 'Sentence' }): ReactNode {
  const [, navigate] = useLocation();
  const choices = ACTIONS.filter((action) => action.group === group).flatMap((action) =>
    action.menuLabel ? { label: action.menuLabel, run: () => runAction(action, navigate) } : [],
  );
  return <Menu label={group} choices={choices} />;
}

export function Toolbar({ isEmpty }: { isEmpty: boolean }): ReactNode {
  const ranking = useRanking();
  return (
    <div className="toolbar row">
      {!isEmpty && <Position />}
      <ListChoices />
      <JobStatus job={ranking} label="Ranking" />
      <span className="spacer" />
      {!isEmpty && (
        <>
          <FindWord />
          <LayoutSwitch />
          <ActionMenu group="Word" />
          <ActionMenu group="Sentence" />
        </>
      )}
    </div>
  );
}
