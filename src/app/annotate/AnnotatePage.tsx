import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { useSentences } from '../project/sentence-cache';
import { useProject } from '../project/store';
import { AddText } from '../texts/AddText';
import { Empty } from '../ui/Notice';
import { recall } from '../ui/preferences';
import './annotate.css';
import { inTurn } from './commands';
import { Dialogs } from './Dialogs';
import { FirstHint } from './FirstHint';
import { Grid } from './Grid';
import { moveTo, reveal } from './movement';
import { Panel } from './Panel';
import { currentSentence, focusTable, useAnnotate } from './store';
import { Toolbar } from './Toolbar';
import { placesOf, useWorkList, workList } from './work-list';

/** The list as it was while the cursor's sentence was still in it. */
let formerList: readonly string[] = [];

/** Puts the cursor back in the list when its sentence has left it: where a removed one stood, or on the first to do. */
async function keepCursorListed(): Promise<void> {
  const list = workList();
  const { cursor } = useAnnotate.getState();
  const wanted = cursor?.id ?? recall(`place.${useProject.getState().id}`) ?? '';
  if (list.includes(wanted)) {
    formerList = list;
    if (!cursor || !currentSentence()?.tokens[cursor.at]) await moveTo(wanted, cursor?.at ?? 0);
    return;
  }
  const { outline } = useSentences.getState();
  const isRemoved = outline && !placesOf(outline.texts).has(wanted);
  const successor = isRemoved && list[Math.min(formerList.indexOf(wanted), list.length - 1)];
  if (list.length > 0) await moveTo(successor || (list.find((id) => outline?.todo.has(id)) ?? list[0]), 0);
}

/** A link to a token is followed once, and the address then stands for wherever the cursor is. */
function useLinkedToken(): void {
  const { sentence, at } = useParams<{ sentence?: string; at?: string }>();
  const [, navigate] = useLocation();
  useEffect(() => {
    if (sentence) {
      inTurn(() => reveal(sentence, Number(at) || 0));
      navigate('/annotate', { replace: true });
    }
    inTurn(focusTable);
  }, [sentence, at, navigate]);
}

export function AnnotatePage(): ReactNode {
  const hasSentences = useProject(({ texts }) => texts.some(({ counts }) => counts.sentences > 0));
  const ids = useWorkList();
  const length = useSentences(() => currentSentence()?.tokens.length);
  useLinkedToken();
  useEffect(() => inTurn(keepCursorListed), [ids, length]);
  // The table waits for its cursor, or it would first draw sentences that nobody will see.
  const [isPlaced, setPlaced] = useState(false);
  useEffect(() => inTurn(() => setPlaced(true)), []);

  if (!hasSentences) {
    return (
      <main className="page">
        <div className="page-head">
          <h1>Add your first text</h1>
        </div>
        <div className="page-body stack">
          <AddText />
        </div>
      </main>
    );
  }
  return (
    <main className="annotate">
      <h1 className="unseen">Annotate</h1>
      <Toolbar />
      <div className="work">
        <FirstHint />
        {ids.length > 0 ? (
          isPlaced && <Grid ids={ids} />
        ) : (
          <Empty title="No sentences to show">
            <p>
              Choose another text or another filter above, or <Link href="/texts/add">add a text</Link>.
            </p>
          </Empty>
        )}
      </div>
      {ids.length > 0 && <Panel />}
      <Dialogs />
    </main>
  );
}
