import { Command } from 'commander';
import { InputError } from '../../corpus/problem';
import { toTagged } from '../../corpus/sentence';
import { agreement, type Agreement } from '../../evaluation/agreement';
import { counted } from '../../formats/wording';
import { addInputOptions, readTagged, type InputFlags } from '../corpus-input';
import { addReportOptions, aligned, percent, writeReport, type ReportFlags } from '../report';
import { placed, warn } from '../terminal';

function warnOfUnscored(result: Agreement, [first, second]: string[]): void {
  const warnOf = (path: string, indexes: number[], reason: string): void => {
    if (indexes.length === 0) return;
    const message = `Not scored: ${counted(indexes.length, 'sentence')} ${reason}, starting with sentence ${indexes[0] + 1}.`;
    warn(placed(path, { message }));
  };
  warnOf(
    first,
    result.differentTokens.map((pair) => pair.first),
    `split differently in ${second}`,
  );
  warnOf(first, result.onlyInFirst, `missing from ${second}`);
  warnOf(second, result.onlyInSecond, `missing from ${first}`);
  if (result.untagged > 0) warn(`Not scored: ${counted(result.untagged, 'word')} with no tag in one of the files.`);
}

function tables({ tokens, agreement, kappa, perTag, disagreements }: Agreement, listsAll = false): string[] {
  const totals = aligned([
    ['tokens', tokens],
    ['agreement', percent(agreement)],
    ['kappa', kappa?.toFixed(4) ?? '-'],
  ]);
  const tags = perTag.map(({ tag, expected, given, f1 }) => [tag, expected, given, percent(f1)]);
  const list = disagreements.map(
    ({ sentences, position, form, firstTag, secondTag }) =>
      `sentence ${sentences.first + 1}, word ${position + 1}\t${form}\t${firstTag}\t${secondTag}`,
  );
  return [totals, aligned([['tag', 'first', 'second', 'agreement'], ...tags]), ...(listsAll ? [list.join('\n')] : [])];
}

async function agree(
  first: string,
  second: string,
  flags: InputFlags & ReportFlags & { list?: boolean },
): Promise<void> {
  const firstVersion = (await readTagged(first, flags)).sentences.map(toTagged);
  const secondVersion = (await readTagged(second, flags)).sentences.map(toTagged);
  const result = agreement(firstVersion, secondVersion);
  if (result.tokens === 0) {
    throw new InputError(
      `${first} and ${second} have no tagged sentence with the same words, so nothing can be compared.`,
    );
  }
  warnOfUnscored(result, [first, second]);
  const { matched, confusion, ...figures } = result;
  const cells = confusion.map(({ expected, given, count }) => ({ first: expected, second: given, count }));
  await writeReport({ ...figures, sentences: matched.length, confusion: cells }, tables(result, flags.list), flags);
}

export function agreeCommand(): Command {
  const command = new Command('agree')
    .description("measure the agreement between two people's versions of a text")
    .argument('<first>', 'a tagged file')
    .argument('<second>', 'another version of it')
    .option('--list', 'list the disagreements');
  return addInputOptions(addReportOptions(command)).action(agree);
}
