import { Command, Option } from 'commander';
import { InputError } from '../../corpus/problem';
import type { LearnedRule, Rule } from '../../rules/rule';
import { rulesText } from '../../rules/text';
import { ruleInWords } from '../../rules/wording';
import type { Tagset } from '../../corpus/tagset';
import { writeBrillFiles } from '../../formats/brill';
import { ModelTagger } from '../../tagging/model-tagger';
import { brillFilesOf } from '../../tagging/model/brill-export';
import type { Model } from '../../tagging/model/model';
import { writeFolder, writeOutput } from '../files';
import { modelOption, readModelFile } from '../model-file';
import { warn } from '../terminal';

interface Flags {
  model: string;
  to: 'words' | 'text' | 'brill';
  output?: string;
}

/** In the order in which they run. */
function ruleLists({ statistics, rules }: Model): [title: string, rules: readonly Rule[]][] {
  const { brill, ownRules } = statistics.setup.resources;
  const lists: [string, readonly Rule[]][] = [
    ['Imported lexical rules', brill?.lexicalRules ?? []],
    ['Imported contextual rules', brill?.contextualRules ?? []],
    ['Lexical rules', rules.lexical],
    ['Contextual rules', rules.contextual],
    ['Your own rules', ownRules],
  ];
  return lists.filter(([, list]) => list.length > 0);
}

function section(title: string, lines: readonly string[]): string {
  return `${title}\n${lines.map((line, index) => `${String(index + 1).padStart(4)}. ${line}\n`).join('')}`;
}

function scoredWording(rule: Rule | LearnedRule, tagset: Tagset): string {
  return ruleInWords(rule, tagset) + ('fixed' in rule ? ` (fixed ${rule.fixed}, broke ${rule.broke})` : '');
}

function inWords(model: Model): string {
  const { tagset, settings } = model.statistics.setup;
  const schemes = new ModelTagger(model).cn2Rules().map(({ title, rules }) =>
    section(
      `CN2 rules: ${title}`,
      rules.map(({ wording, right, covered }) => `${wording} (right on ${right} of ${covered})`),
    ),
  );
  const lists = ruleLists(model).map(([title, rules]) =>
    section(
      title,
      rules.map((rule) => scoredWording(rule, tagset)),
    ),
  );
  return [...schemes, ...lists].join('\n') || `This ${settings.method} model has no rules.\n`;
}

async function exportBrill(model: Model, folder?: string): Promise<void> {
  if (folder === undefined || folder === '-') throw new InputError("Brill's files need a folder: name one with -o.");
  const { method } = model.statistics.setup.settings;
  if (method !== 'brill' && method !== 'lexicon') {
    warn(`Brill's files hold only the lexicon and rules of this ${method} model; --method brill trains one for them.`);
  }
  const { files, warnings } = writeBrillFiles(brillFilesOf(model));
  warnings.forEach(warn);
  await writeFolder(folder, files);
}

async function run(flags: Flags): Promise<void> {
  const model = await readModelFile(flags.model);
  if (flags.to === 'brill') return exportBrill(model, flags.output);
  if (flags.to === 'words') return writeOutput(flags.output, inWords(model));
  if (model.cn2.length > 0) warn('CN2 rules have no text form and are left out; --to words lists them.');
  const sections = ruleLists(model).map(([title, rules]) => `# ${title}\n${rulesText(rules)}`);
  return writeOutput(flags.output, sections.join('\n'));
}

export function rulesCommand(): Command {
  const forms = new Option('--to <form>', "plain words, the text form that --rules reads, or Brill's files");
  return new Command('rules')
    .description("list a model's rules")
    .addOption(modelOption().makeOptionMandatory())
    .addOption(forms.choices(['words', 'text', 'brill']).default('words'))
    .option('-o, --output <path>', "a file, or a folder for Brill's files (default: standard output)")
    .action(run);
}
