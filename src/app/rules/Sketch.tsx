import type { ReactNode } from 'react';
import { writeHtmlDocument } from '../../formats/document/write-html';
import { writeLatexDocument } from '../../formats/document/write-latex';
import { useProject } from '../project/store';
import { downloadText } from '../ui/download';
import { DocumentView } from './DocumentView';
import { useStudy } from './use-study';

export function Sketch(): ReactNode {
  const name = useProject((state) => state.parts.name);
  const job = useStudy(
    'study.sketch',
    'Writing the sketch',
    useProject((state) => state.row?.clock),
  );
  const sketch = job.result;
  if (!sketch) return job.waiting;
  return (
    <>
      <div className="row">
        <button className="primary" onClick={() => window.print()}>
          Print…
        </button>
        <button onClick={() => downloadText(`${name} sketch.html`, writeHtmlDocument(sketch))}>Download as HTML</button>
        <button onClick={() => downloadText(`${name} sketch.tex`, writeLatexDocument(sketch))}>
          Download as LaTeX
        </button>
        <small>Compile the LaTeX with XeLaTeX.</small>
      </div>
      <DocumentView {...sketch} />
    </>
  );
}
