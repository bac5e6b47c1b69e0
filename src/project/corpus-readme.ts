// The README of an exported corpus. Every figure in it is counted from the sentences that were exported.
import { countDecided } from '../corpus/checked';
import { lookupKey } from '../corpus/key';
import { countTokens, type Sentence, type Token } from '../corpus/sentence';
import { figure } from '../formats/wording';
import { metadataLines, TEXT_METADATA } from './metadata';
import type { Snapshot } from './snapshot';

const EXAMPLES = 3;

const escaped = (text: string): string => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&#~$]/g, '\\$&');

function table([header, ...rows]: string[][]): string {
  // A column that nobody filled in is left out.
  const kept = header.map((_, at) => at).filter((at) => rows.some((row) => row[at]));
  const line = (row: string[]): string => `| ${kept.map((at) => escaped(row[at])).join(' | ')} |`;
  return [line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n');
}

const isDecided = (sentence: Sentence, token: Token): boolean => sentence.approved || token.checked !== undefined;

function textsTable({ texts, sentences }: Snapshot): string {
  const fields = Object.keys(TEXT_METADATA) as (keyof typeof TEXT_METADATA)[];
  const byText = new Map(texts.map(({ id }) => [id, [] as Sentence[]]));
  for (const sentence of sentences) byText.get(sentence.textId)?.push(sentence);
  const rows = texts.flatMap(({ id, name, metadata }) => {
    const own = byText.get(id) ?? [];
    return own.length > 0
      ? [[name, figure(own.length), figure(countTokens(own)), ...fields.map((field) => metadata?.[field] ?? '')]]
      : [];
  });
  return table([['Text', 'Sentences', 'Tokens', ...Object.values(TEXT_METADATA)], ...rows]);
}

function checkingTable({ sentences }: Snapshot, isFilled: boolean): string {
  const { all: total, approved, checked } = countDecided(sentences);
  const counts: [string, number][] = [
    ['In sentences that were approved, in Brillig or in the file that they came from', approved],
    ['Checked one by one, in other sentences', checked],
    [
      isFilled ? 'Not checked: the tagger’s suggestion, or a draft' : 'Not checked, and left without a tag',
      total - approved - checked,
    ],
  ];
  const rows = counts
    .filter(([, count]) => count > 0)
    .map(([how, count]) => [how, figure(count), `${((100 * count) / total).toFixed(1)}%`]);
  return table([['Tags', 'Tokens', 'Share'], ...rows]);
}

function tagsetTable({ parts, sentences }: Snapshot): string {
  const forms = new Map(parts.tagset.tags.map(({ name }) => [name, new Map<string, number>()]));
  for (const sentence of sentences) {
    for (const token of sentence.tokens) {
      const counts = token.tag !== undefined && isDecided(sentence, token) ? forms.get(token.tag) : undefined;
      counts?.set(token.form, (counts.get(token.form) ?? 0) + 1);
    }
  }
  const rows = parts.tagset.tags.map(({ name, description = '', universal = '' }) => {
    const counts = [...(forms.get(name) ?? [])].sort((first, second) => second[1] - first[1]);
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    const examples = counts.slice(0, EXAMPLES).map(([form]) => form);
    return [name, description, universal === name ? '' : universal, figure(total), examples.join(', ')];
  });
  return table([['Tag', 'Meaning', 'Universal tag', 'Checked tokens', 'Commonest words'], ...rows]);
}

export interface ReadmeFacts {
  /** The names of the corpus's files, and their format. */
  files: string[];
  format: string;
  /** Unchecked words were given suggestions. */
  isFilled: boolean;
  exportedAt: number;
}

/** Markdown. `exported` is the project with only the sentences that were exported. */
export function corpusReadme(exported: Snapshot, { files, format, isFilled, exportedAt }: ReadmeFacts): string {
  const { parts, sentences } = exported;
  const audit = parts.audit.result;
  const day = (at: number): string => new Date(at).toLocaleDateString('sv');
  const types = new Set(sentences.flatMap(({ tokens }) => tokens.map(({ form }) => lookupKey(form))));
  const facts = [
    ...metadataLines(parts.metadata),
    [
      'Size',
      `${figure(sentences.length)} sentences, ${figure(countTokens(sentences))} tokens, ${figure(types.size)} different forms`,
    ],
    ['Layers in the project', ['tag', ...parts.layers].join(', ')],
    ['Files', `${files.join(', ')} (${format})`],
    ['Exported', `${day(exportedAt)}, from Brillig`],
  ];
  const blocks = [
    `# ${escaped(parts.name)}`,
    facts.map(([label, value]) => `- **${label}:** ${escaped(value)}`).join('\n'),
    '## Texts',
    textsTable(exported),
    '## How the tags were checked',
    checkingTable(exported, isFilled),
    ...(audit ? [`An audit of the project’s training texts on ${day(audit.at)} found: ${audit.statement}`] : []),
    '## Tagset',
    tagsetTable(exported),
  ];
  return `${blocks.join('\n\n')}\n`;
}
