import type { ReactNode } from 'react';
import { writeHtmlDocument } from '../../formats/document/write-html';
import { writeLatexDocument } from '../../formats/document/write-latex';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { downloadText } from '../ui/download';
import { JobStatus } from '../ui/JobStatus';
import { DocumentView } from './DocumentView';

export function Sketch(): ReactNode {
  const projectId = useProject((state) => state.id);
  const name = useProject((state) => state.parts.name);
  const job = useJobResult(
    'study.sketch',
    { projectId },
    useProject((state) => state.row?.clock),
  );
  const sketch = job.result;
  if (!sketch) return <JobStatus job={job} label="Writing the sketch" />;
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
