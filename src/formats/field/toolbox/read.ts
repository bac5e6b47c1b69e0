import type { Problem } from '../../../corpus/problem';
import type { ReadOptions } from '../../types';
import { quoted } from '../../wording';
import { LAYERS, type Utterance, type Word } from '../interlinear';
import { withoutPunctuation } from '../lines';
import { spelling, valueOf, type Morph, type Values } from '../morphemes';
import type { Interlinear } from '../parsed';
import { RoleChooser } from '../role-chooser';
import { TIER_ROLES } from '../tiers';
import { hyphenRuns, itemsOf, morphemesUnder, valuesUnder } from './align';
import { damagedLines, readFields, runsOf, type Field } from './fields';
import { collectMarkers, findRoles, type Marker, type MarkerRoles } from './roles';

const TITLE_MARKERS = /^(name|title|ti|tit)$/;

const lineOf = (fields: readonly Field[], marker?: Marker): Field | undefined =>
  fields.find((field) => field.marker === marker?.name && field.value !== '');

function joinedValue(fields: readonly Field[], marker?: Marker): string | undefined {
  return valueOf(fields.flatMap((field) => (field.marker === marker?.name ? field.value : [])).join(' '));
}

/** The words of one group of lines. `misfits` gets the lines that could not be matched with those above them. */
function wordsOf(group: readonly Field[], roles: MarkerRoles, misfits: Field[]): Word[] {
  const valuesFor = (upper: Field, markers: MarkerRoles['onWords']): Values[] => {
    const values = itemsOf(upper).map((): Values => ({}));
    for (const layer of LAYERS) {
      const line = lineOf(group, markers[layer]);
      const items = line && valuesUnder(upper, line);
      if (line && !items) misfits.push(line);
      items?.forEach((item, at) => (values[at][layer] = valueOf(item)));
    }
    return values;
  };
  const [wordLine, morphemeLine] = [lineOf(group, roles.word), lineOf(group, roles.morpheme)];
  const forms = itemsOf(morphemeLine);
  const morphs = morphemeLine
    ? valuesFor(morphemeLine, roles.onMorphemes).map((values, at) => ({ form: forms[at], values }))
    : [];
  // The morpheme line has the forms of the lexicon, so a stem that was found there is the word's lemma.
  for (const { form, values } of roles.onMorphemes.lemma ? [] : morphs) {
    if ((values.tag ?? values.gloss) && !/.[-=]./.test(form)) values.lemma = spelling([{ form, values }]);
  }
  // A failed look-up is marked by a star, and a hyphen may stand apart from its morpheme.
  const morphsIn = (run: readonly number[] = []): Morph[] =>
    run
      .map((at) => ({ ...morphs[at], form: forms[at].replace(/^\*+/, '') }))
      .filter(({ form }) => !/^[-=]?$/.test(form));
  if (!wordLine) {
    const words = hyphenRuns(forms).map((run) => ({
      form: spelling(morphsIn(run)),
      values: {},
      morphs: morphsIn(run),
    }));
    return words.filter(({ form }) => form !== '');
  }
  const runs = morphemeLine && morphemesUnder(wordLine, morphemeLine);
  if (morphemeLine && !runs) misfits.push(morphemeLine);
  const values = valuesFor(wordLine, roles.onWords);
  return itemsOf(wordLine).map((form, at) => ({ form, values: values[at], morphs: morphsIn(runs?.[at]) }));
}

/** A reference starts a sentence. So does a line of words after a translation, unless the record has only that one. */
function sentenceFields(fields: readonly Field[], roles: MarkerRoles): Field[][] {
  const first = roles.word ?? roles.text ?? roles.morpheme;
  const records = runsOf(fields, ({ marker }) => marker === roles.reference?.name);
  return records.flatMap((record) => {
    const lastTranslation = record.findLastIndex(({ marker }) => marker === roles.translation?.name);
    const isSpeaker = (field?: Field): boolean => field !== undefined && field.marker === roles.speaker?.name;
    return runsOf(record, (field, run, at) => {
      const opens = field.marker === first?.name || (isSpeaker(field) && record[at + 1]?.marker === first?.name);
      const start = run.findIndex(({ marker }) => marker === first?.name);
      if (!opens || start < 0) return false;
      if (!roles.reference && at > lastTranslation) return true;
      return at < lastTranslation && run.slice(start).some(({ marker }) => marker === roles.translation?.name);
    });
  });
}

function utteranceOf(fields: readonly Field[], roles: MarkerRoles, letters: string, problems: Problem[]): Utterance {
  const first = roles.word ?? roles.morpheme;
  const misfits: Field[] = [];
  const groups = runsOf(fields, ({ marker }) => marker === first?.name);
  const words = groups.flatMap((group) => wordsOf(group, roles, misfits));
  const reference = joinedValue(fields, roles.reference);
  for (const { marker, line } of misfits) {
    const where = reference ? ` of ${quoted(reference)}` : '';
    problems.push({
      line,
      message: `The \\${marker} line${where} fits the line above neither by columns nor by hyphens, and was not read.`,
    });
  }
  const isAnalysed = words.some(({ morphs, values }) => morphs.length > 0 || Object.keys(values).length > 0);
  return {
    words: isAnalysed ? words.flatMap((word) => withoutPunctuation(word, letters)) : [],
    text: joinedValue(fields, roles.word) ?? joinedValue(fields, roles.text),
    reference,
    speaker: joinedValue(fields, roles.speaker),
    translation: joinedValue(fields, roles.translation),
  };
}

export function readToolbox(text: string, options: ReadOptions): Interlinear {
  const fields = readFields(text);
  const markers = collectMarkers(fields);
  const chooser = new RoleChooser(
    markers,
    options.tiers?.map(([name, role]) => [name.replace(/^\\/, ''), role]),
  );
  const roles = findRoles(fields, markers, chooser);
  const { tiers, problems } = chooser.report(() => TIER_ROLES);
  const isTitle = (field?: Field): boolean => field !== undefined && field.marker === roles.title?.name;
  const isName = (field?: Field): boolean => !isTitle(field) && TITLE_MARKERS.test(field?.marker ?? '');
  const parts = runsOf(fields, (field, run, at) =>
    isName(field) ? isTitle(fields[at + 1]) : isTitle(field) && !(run.length === 1 && isName(run[0])),
  );
  const texts = parts.map((part) => {
    const utterances = sentenceFields(part, roles)
      .map((sentence) => utteranceOf(sentence, roles, options.tokenizer?.letters ?? '', problems))
      .filter((utterance) => utterance.words.length > 0 || utterance.text !== undefined);
    return { name: valueOf(part.find(isName)?.value) ?? valueOf(part.find(isTitle)?.value), utterances };
  });
  return {
    utterances: texts.flatMap(({ utterances }) => utterances),
    texts: texts.map(({ name, utterances }) => ({ name, count: utterances.length })),
    tiers,
    problems: [...problems, ...damagedLines(text)],
  };
}
