import { expect, it } from 'vitest';
import { writeLatex } from './write-latex';

it('writes a LaTeX table with its special characters escaped', () => {
  expect(
    writeLatex(
      [
        ['Tag', 'F1 %'],
        ['PRP$', 91.5],
        ['[a_b]\\', '90 ± 1'],
      ],
      'A & B',
    ),
  ).toBe(String.raw`\begin{table}
\centering
\caption{A \& B}
\begin{tabular}{lr}
\hline
Tag & F1 \% \\
\hline
PRP\$ & 91.5 \\
{[}a\_b]\textbackslash{} & 90 $\pm$ 1 \\
\hline
\end{tabular}
\end{table}
`);
});
