// Small ELAN and FieldWorks files for tests, in an invented language.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Sentence } from '../corpus/sentence';

const FOLDER = resolve(process.env.BRILLIG_FIELD ?? '../shared/field');

/** Real files and the tools' schemas are not part of the project. Tests that need them are skipped without them. */
export const hasFieldFiles = existsSync(FOLDER);
export const canValidate = hasFieldFiles && spawnSync('xmllint', ['--version']).status === 0;

export function fieldPath(name: string): string {
  return resolve(FOLDER, name);
}

/** What xmllint finds wrong with a file, without line numbers. */
export function schemaErrors(bytes: Uint8Array, format: string): string[] {
  const schema = fieldPath(`schemas/${format === 'eaf' ? 'EAFv3.0' : 'flextext'}.xsd`);
  const { stderr } = spawnSync('xmllint', ['--noout', '--nonet', '--schema', schema, '-'], {
    input: bytes,
    encoding: 'utf8',
  });
  return stderr.split('\n').flatMap((line) => (/error/.test(line) ? line.replace(/^-:\d+: /, '') : []));
}

const CONSTRAINTS = { '=': 'Symbolic_Association', '<': 'Symbolic_Subdivision', '~': 'Time_Subdivision' };

/**
 * An ELAN file with a tier on each line: `name: a | b` for a root, whose annotations last a second each from 0 or from
 * `+start`, and `name = parent: …` for an association. `<` subdivides by symbols and `~` by slots with no time, at
 * spaces. `|` parts the values for one parent annotation from the next's. `name/type` names the tier's type.
 */
export function eafFile(...lines: string[]): string {
  const slots: string[] = [];
  const slot = (time?: number): string => {
    slots.push(`<TIME_SLOT TIME_SLOT_ID="ts${slots.length + 1}"${time === undefined ? '' : ` TIME_VALUE="${time}"`}/>`);
    return `ts${slots.length}`;
  };
  const made = new Map<string, { id: string; from?: string; to?: string }[]>();
  const types = new Map<string, string>();
  let lastId = 0;
  const tiers = lines.map((line) => {
    const [, name, type, mark, parentName, start, content] =
      /^([^\s/:]+)(?:\/(\S+))?(?: ([=<~]) (\S+))?(?: \+(\d+))?: ?(.*)/.exec(line) ?? [];
    const constraint = CONSTRAINTS[mark as keyof typeof CONSTRAINTS];
    const typeName = type ?? `type${'=<~'.indexOf(mark) + 1}`;
    types.set(
      typeName,
      `<LINGUISTIC_TYPE ${constraint ? `CONSTRAINTS="${constraint}" ` : ''}LINGUISTIC_TYPE_ID="${typeName}"/>`,
    );
    const own: { id: string; from?: string; to?: string }[] = [];
    const annotations = content.split('|').flatMap((cell, index) => {
      const parent = made.get(parentName)?.[index];
      const values = mark === '<' || mark === '~' ? cell.split(' ').filter(Boolean) : [cell.trim()].filter(Boolean);
      return values.map((value, at) => {
        const previous = at > 0 ? own.at(-1) : undefined;
        const time = Number(start ?? 0) + 1000 * index;
        const [from, to] = !mark
          ? [slot(time), slot(time + 1000)]
          : mark === '~'
            ? [previous?.to ?? parent?.from, at === values.length - 1 ? parent?.to : slot()]
            : [];
        const id = `a${++lastId}`;
        own.push({ id, from, to });
        const [kind, links] = from
          ? ['ALIGNABLE', `TIME_SLOT_REF1="${from}" TIME_SLOT_REF2="${to}"`]
          : ['REF', `ANNOTATION_REF="${parent?.id}"${previous ? ` PREVIOUS_ANNOTATION="${previous.id}"` : ''}`];
        const holder = value === '_' ? '<ANNOTATION_VALUE/>' : `<ANNOTATION_VALUE>${value}</ANNOTATION_VALUE>`;
        return `    <ANNOTATION><${kind}_ANNOTATION ANNOTATION_ID="${id}" ${links}>${holder}</${kind}_ANNOTATION></ANNOTATION>\n`;
      });
    });
    made.set(name, own);
    // Last first, since the place in the file must not matter.
    return `<TIER LINGUISTIC_TYPE_REF="${typeName}"${mark ? ` PARENT_REF="${parentName}"` : ''} TIER_ID="${name}">\n${annotations.reverse().join('')}  </TIER>`;
  });
  const used = Object.values(CONSTRAINTS).filter((constraint) => [...types.values()].join().includes(constraint));
  const body = [
    `<HEADER><PROPERTY NAME="lastUsedAnnotationId">${lastId}</PROPERTY></HEADER>`,
    `<TIME_ORDER>${slots.join('')}</TIME_ORDER>`,
    ...tiers,
    ...types.values(),
    ...used.map((constraint) => `<CONSTRAINT STEREOTYPE="${constraint}"/>`),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00Z" VERSION="3.0">\n  ${body.join('\n  ')}\n</ANNOTATION_DOCUMENT>\n`;
}

export const GLOSSED_EAF = eafFile(
  'ref@Ama: story.1 | story.2',
  'tx@Ama = ref@Ama: Timu kalañi sopo. | sopo nuveka',
  'ft@Ama = tx@Ama: The dog ate the fish. | the fish is swimming',
  'wd@Ama < tx@Ama: Timu kalañi sopo | sopo nuveka',
  'mb@Ama < wd@Ama: timu | kala -ñi | sopo | sopo | nu- veka',
  'ge@Ama = mb@Ama: dog | eat | PST | fish | fish | PROG | swim',
  'ps@Ama = mb@Ama: n | v | sfx | n | n | pfx | ***',
  'tx@Bo +500: 𞤀ha, timu!',
);

/** `type:lang value`, or with `?` before it for a guess. */
function items(...values: string[]): string {
  return values
    .map((value) =>
      value.replace(
        /^(\??)(\w+):(\S+) (.*)/,
        (_, guess, type, lang, text) =>
          `<item type="${type}" lang="${lang}"${guess && ' analysisStatus="guess"'}>${text}</item>`,
      ),
    )
    .join('');
}

export const GLOSSED_FLEXTEXT = `<?xml version="1.0" encoding="utf-8"?>
<document version="2">
  <interlinear-text guid="t1">
    ${items('title:en The dog')}
    <paragraphs><paragraph><phrases>
      <phrase speaker="Ama" begin-time-offset="120">
        ${items('txt:xx Timu kalañi sopo.', 'segnum:en 1')}
        <words>
          <word guid="w1">${items('txt:xx Timu', 'txt:xx-fonipa tʰimu', 'gls:fr chien', 'gls:en dog', 'pos:en n')}</word>
          <word guid='w2'>
            ${items('txt:xx kalañi')}
            <morphemes analysisStatus="guess">
              <morph type="stem">${items('txt:xx kala', 'cf:xx kalaa', 'gls:en eat', 'msa:en v')}</morph>
              <morph type="suffix">${items('txt:xx -ñi', 'gls:en PST', 'msa:en v:Any')}</morph>
            </morphemes>
            ${items('?gls:en ate', '?pos:en v')}
          </word>
          <word
            guid="w3">${items('txt:xx sopo')}<item type="gls" lang="en"/></word> <!-- <word> -->
          <word>${items('punct:xx .')}</word>
        </words>
        ${items('gls:fr Le chien a mangé.', 'gls:en The dog ate the fish.')}
      </phrase>
    </phrases></paragraph></paragraphs>
    <languages><language lang="xx" vernacular="true"/></languages>
  </interlinear-text>
  <interlinear-text guid="t2">
    ${items('title:en The fish')}
    <paragraphs><paragraph><phrases>
      <phrase><words><word guid="w4">${items('txt:xx sopo', 'gls:en fish', 'pos:en n')}</word></words></phrase>
      <phrase>${items('txt:xx nuveka, 𞤀ha!')}<words/></phrase>
    </phrases></paragraph></paragraphs>
  </interlinear-text>
</document>`;

/** Each sentence as `form/tag/gloss …`, with `?` after a draft tag. */
export function glossed(sentences: readonly Sentence[]): string[] {
  return sentences.map(({ tokens }) =>
    tokens
      .map(({ form, tag = '', origin, gloss = '' }) =>
        `${form}/${tag}${origin === 'draft' ? '?' : ''}/${gloss}`.replace(/\/+$/, ''),
      )
      .join(' '),
  );
}
