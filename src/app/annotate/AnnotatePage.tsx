import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation, useParams } from 'wouter';
import { isAnnotated } from '../../project/text';
import { openSentenceOf } from '../../workspace/state';
import { AddText } from '../texts/AddText';
import { Empty } from '../ui/Notice';
import './annotate.css';
import { Dialogs } from './Dialogs';
import { FirstHint } from './FirstHint';
import { Grid } from './grid/Grid';
import { TagColours } from './grid/Value';
import { Panel } from './panel/Panel';
import { Toolbar } from './Toolbar';
import { useProject, workspace } from '../project/store';
import { inTurn } from './commands';
import { focusTable } from './store';

/** A link to a token is followed once, and the address then stands for wherever the cursor is. */
function useLinkedToken(): void {
  const { sentence, at } = useParams<{ sentence?: string; at?: string }>();
  const [, navigate] = useLocation();
  useEffect(() => {
    if (sentence) {
      inTurn(() => workspace().navigation.reveal(sentence, Number(at) || 0));
      navigate('/annotate', { replace: true });
    }
    inTurn(focusTable);
  }, [sentence, at, navigate]);
}

/** A component of its own, since the length changes with nearly every sentence, and the whole page need not be redrawn. */
function CursorKeeper({ ids }: { ids: string[] }): null {
  const length = useProject((state) => openSentenceOf(state)?.tokens.length);
  const layers = useProject((state) => state.parts.layers);
  useLinkedToken();
  useEffect(() => inTurn(() => workspace().navigation.keepCursorListed()), [ids, length, layers]);
  return null;
}

export function AnnotatePage(): ReactNode {
  const hasSentences = useProject(({ texts }) => texts.some((text) => isAnnotated(text) && text.counts.sentences > 0));
  const ids = useProject(() => workspace().list.ids);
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
      <Toolbar isEmpty={ids.length === 0} />
      <TagColours>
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
      </TagColours>
      <Dialogs />
      <CursorKeeper ids={ids} />
    </main>
  );
}
