import { Command } from 'commander';
import { counted } from '../../formats/wording';
import { shapeInWords, type Pattern } from '../../rules/pattern';
import { isolated } from '../../corpus/direction';
import { learnPatterns } from '../../tagging/patterns/learn';
import { addInputOptions, readGoal, type InputFlags } from '../corpus-input';
import { addReportOptions, writeReport, type ReportFlags } from '../report';

const INTRODUCTION = 'A new word takes the tag of the first pattern that it matches.';
const NONE = 'No pattern was found: too few words share a prefix, a suffix or a capital, and a tag.';

function inWords(pattern: Pattern, index: number): string {
  const { tag, types, precision, examples, exceptions } = pattern;
  const figures = `${Math.round(precision * 100)}% of ${counted(types, 'different word')}`;
  const excepted = exceptions.map((exception) => `${isolated(exception.word)} (${exception.tag})`);
  return [
    `${String(index + 1).padStart(2)}. A word that ${shapeInWords(pattern)} is ${tag}: ${figures}`,
    `such as ${examples.map(isolated).join(', ')}`,
    ...(excepted.length > 0 ? [`but not ${excepted.join(', ')}`] : []),
  ].join('\n    ');
}

async function run(paths: string[], flags: InputFlags & ReportFlags & { partial?: boolean }): Promise<void> {
  const { goal, partial = [] } = (await readGoal(paths, flags)).data;
  const patterns = learnPatterns([...goal, ...partial]);
  const lines = patterns.length === 0 ? [NONE] : [INTRODUCTION, patterns.map(inWords).join('\n')];
  await writeReport(patterns, lines, flags);
}

export function patternsCommand(): Command {
  const command = new Command('patterns')
    .description("list the affixes and capitals that predict a new word's tag")
    .argument('<corpus...>', 'tagged files')
    .option('--partial', 'also count the tagged words of partly tagged sentences');
  return addInputOptions(addReportOptions(command)).action(run);
}
