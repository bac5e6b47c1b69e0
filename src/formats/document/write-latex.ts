import type { Block, Inline, TableColumn, TextDocument } from './document';
import { firstInstalled, ScriptMarker } from './latex-scripts';

/** They have the Latin letters and accents of most orthographies, and Greek or Cyrillic. */
const MAIN_FONTS = ['Noto Serif', 'Charis SIL', 'Gentium Plus', 'DejaVu Serif', 'Times New Roman'];

function inline(item: Inline, marker: ScriptMarker): string {
  if (typeof item === 'string') return marker.mark(item);
  if ('word' in item) return `\\word{${marker.isolate(item.word)}}`;
  if ('tag' in item) return `\\pos{${marker.isolate(item.tag)}}`;
  const { before, marked, after, direction } = item.quotation;
  const [start, middle, end] = [before, marked, after].map((text) => marker.mark(text, direction));
  const text = `${start}\\textbf{${middle}}${end}`;
  return `\\example{${direction === 'rtl' ? `\\rtl{${text}}` : text}}`;
}

function columnFormat({ width, isFigure }: TableColumn): string {
  return `>{\\ragged${isFigure ? 'left' : 'right'}\\arraybackslash}p{\\dimexpr ${width}\\linewidth-2\\tabcolsep}`;
}

function blockText(block: Block, marker: ScriptMarker): string {
  const text = (items: readonly Inline[]): string => items.map((item) => inline(item, marker)).join('');
  const row = (cells: readonly Inline[][]): string => `${cells.map(text).join(' & ')} \\\\`;
  switch (block.kind) {
    case 'heading':
      return `\\section{${text(block.text)}}`;
    case 'subheading':
      return `\\subsection*{${text(block.text)}}`;
    case 'paragraph':
      return text(block.text);
    case 'list':
      return ['\\begin{itemize}', ...block.items.map((item) => `\\item ${text(item)}`), '\\end{itemize}'].join('\n');
    case 'table':
      return [
        `{\\small\\begin{longtable}{${block.columns.map(columnFormat).join('')}}`,
        `\\hline ${row(block.columns.map(({ title }) => [title]))} \\hline \\endhead`,
        ...block.rows.map(row),
        '\\hline',
        '\\end{longtable}}',
      ].join('\n');
  }
}

/** A whole document for XeLaTeX. pdfLaTeX can set it too, if it has only the commoner Latin letters. */
export function writeLatexDocument({ title, blocks }: TextDocument): string {
  const marker = new ScriptMarker();
  const [heading, ...body] = [marker.mark(title), ...blocks.map((block) => blockText(block, marker))];
  const preamble = String.raw`% !TeX program = xelatex
% Compile with XeLaTeX. To use another font, change its name below.
\documentclass[a4paper,11pt]{article}
\usepackage[margin=2.5cm]{geometry}
\usepackage{array,iftex,longtable}
\ifPDFTeX
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\else
\usepackage{fontspec}
${[firstInstalled(MAIN_FONTS, (font) => `\\setmainfont{${font}}[Ligatures=TeXOff]`, ''), ...marker.fontCommands()].join('\n')}
\fi
\ifLuaTeX
\protected\def\rtl#1{{\textdir TRT #1}}
\protected\def\ltr#1{{\textdir TLT #1}}
\else
\TeXXeTstate=1
\protected\def\rtl#1{\leavevmode\beginR#1\endR{}}
\protected\def\ltr#1{\leavevmode\beginL#1\endL{}}
\fi
\ifXeTeX\XeTeXlinebreaklocale "zh"\fi
\newcommand{\word}[1]{\textit{#1}}
\DeclareRobustCommand{\pos}[1]{{\small\upshape #1}}
\newcommand{\example}[1]{\newline\textit{#1}}
\renewcommand{\arraystretch}{1.25}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\raggedright
\title{${heading}}
\author{}
\date{}`;
  return `${[preamble, '\\begin{document}\n\\maketitle', ...body, '\\end{document}'].join('\n\n')}\n`;
}
