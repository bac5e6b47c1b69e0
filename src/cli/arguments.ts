import { InvalidArgumentError, Option, type Command } from 'commander';

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `It must be a whole number from ${least}${most < Infinity ? ` to ${most}` : ' up'}.`,
    );
  };
}

export function commaList(text: string): string[] {
  return text.split(',').map((item) => item.trim());
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** `a=b,c=d` as pairs, after those of earlier uses of the flag. A name may hold commas and equals signs. */
export function pairList(text: string, earlier: [string, string][] = []): [string, string][] {
  const pairs = Array.from(text.matchAll(/(.+?)=([^,=]*)(?:,|$)/gy), ([whole, name, value]) => ({
    whole,
    name,
    value,
  }));
  if (pairs.map(({ whole }) => whole).join('') !== text)
    throw new InvalidArgumentError('It must be a list such as a=b,c=d.');
  return [...earlier, ...pairs.map(({ name, value }): [string, string] => [name.trim(), value.trim()])];
}

export function outputOption(): Option {
  return new Option('-o, --output <file>', 'where to write (default: standard output)');
}

/** Adds options under a heading of the command's help. */
export function addGroup(command: Command, heading: string, options: Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}
