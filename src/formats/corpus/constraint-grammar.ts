// The stream of VISL CG-3: a word in `"<...>"`, then a line for each of its readings.
import type { Token } from '../../corpus/sentence';
import type { Format } from '../format';
import type { ReadOptions } from '../types';
import { analysedToken, undecidedProblems, type Analysis } from './analyses';
import { checkSize, type Parsed } from './parsed';

const COHORT = /^"<([^\t]+?)>"(?:\s|$)/;
const READING = /^(\s+)"(.+?)"(?:\s+(.*))?$/;
/** Secondary tags, syntax, dependencies, rule traces and the analyser's own notes. */
const NOT_MORPHOLOGY = /^(?:[<@#§%&"?]|[A-Z]+:\S|(?:Sem|Der|Err|Use|Ex|Gram|Cmp)\/|[A-Z][a-z]+\*$)/;

async function read(text: string, options: ReadOptions): Promise<Parsed> {
  checkSize(text, /^"</gm);
  const runs: Token[][] = [[]];
  let cohort: { form: string; analyses: Analysis[]; indent?: string } | undefined;
  for (const line of `${text}\n`.split('\n')) {
    const [, indent, lemma, labels = ''] = READING.exec(line) ?? [];
    if (lemma !== undefined && cohort) {
      // A reading that is indented further is one part of a compound.
      cohort.indent ??= indent;
      const kept = labels.split(/\s+/).filter((label) => label !== '' && !NOT_MORPHOLOGY.test(label));
      if (indent.length <= cohort.indent.length) cohort.analyses.push({ lemma, labels: kept });
    }
    const form = COHORT.exec(line)?.[1].replace(/^\$(?=\p{P})/u, '');
    const isBreak = line.trim() === '' || /^<\/?s[ >]/.test(line);
    if (form === undefined && !isBreak) continue;
    if (cohort) runs[runs.length - 1].push(analysedToken(cohort.form, cohort.analyses));
    cohort = form?.trim() ? { form, analyses: [] } : undefined;
    if (isBreak) runs.push([]);
  }
  const sentences = runs.filter((tokens) => tokens.length > 0).map((tokens) => ({ tokens, approved: true }));
  const notices = ['The first tag of each reading is read as the tag, and the others as features; syntax is not kept.'];
  const parsed = { sentences, notices, problems: undecidedProblems(runs.flat()) };
  return (await import('./sentence-breaks')).withPlausibleSentences(parsed, options, sentences.length > 1);
}

export const constraintGrammar: Format = {
  name: 'cg',
  label: 'Constraint Grammar stream',
  extensions: ['cg', 'cg3'],
  detect: ({ lines }) =>
    lines.some((line, at) => COHORT.test(line) && READING.test(lines[at + 1] ?? '')) ? 'certain' : undefined,
  read,
};
