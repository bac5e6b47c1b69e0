import { runningText, type Sentence } from '../../../corpus/sentence';
import { encode } from '../../bytes/encode';
import type { WriteOptions, Written } from '../../types';
import { counted } from '../../wording';
import { valuesOf } from '../changes';
import { element, renderDocument, type Markup } from '../xml/markup';
import { ASSOCIATION, SUBDIVISION } from './document';
import { annotationMarkup, constraintMarkup, LAYER_NAMES, tierMarkup, typeMarkup, unapprovedWarning } from './markup';

/** ELAN needs times, and a text has none. This much for each word leaves room to read it in the timeline. */
const WORD_MILLISECONDS = 500;

/** Each kind of tier, which is also its type, with its parent and constraint. */
const KINDS = new Map<string, [parent?: string, constraint?: string]>([
  ['tx', []],
  ['ref', ['tx', ASSOCIATION]],
  ['ft', ['tx', ASSOCIATION]],
  ['word', ['tx', SUBDIVISION]],
  ...['mb', ...Object.values(LAYER_NAMES)].map((kind): [string, [string, string]] => [kind, ['word', ASSOCIATION]]),
]);

class NewTiers {
  lastId = 0;
  private readonly bySpeaker = new Map<string | undefined, Map<string, Markup[]>>();

  /** Gives the new annotation's id. */
  add(speaker: string | undefined, kind: string, links: Markup['attributes'], value: string): string {
    // There is always a tier of tags, to be filled in ELAN if not here.
    const tiers = this.bySpeaker.get(speaker) ?? new Map<string, Markup[]>([[LAYER_NAMES.tag, []]]);
    const annotations = tiers.get(kind) ?? [];
    this.bySpeaker.set(speaker, tiers.set(kind, annotations));
    const id = `a${++this.lastId}`;
    annotations.push(annotationMarkup(id, links, value));
    return id;
  }

  markup(): Markup[] {
    return [...this.bySpeaker].flatMap(([speaker, tiers]) => {
      const named = (kind: string): string => (speaker === undefined ? kind : `${kind}@${speaker}`);
      return [...KINDS].flatMap(([kind, [parent]]) => {
        const annotations = tiers.get(kind);
        return annotations ? tierMarkup(named(kind), kind, parent && named(parent), speaker, annotations) : [];
      });
    });
  }
}

export function writeNewEaf(sentences: readonly Sentence[], options: WriteOptions): Written {
  const tiers = new NewTiers();
  const slots: Markup[] = [];
  const addSlot = (time: number): string => {
    slots.push(element('TIME_SLOT', { TIME_SLOT_ID: `ts${slots.length + 1}`, TIME_VALUE: String(time) }));
    return `ts${slots.length}`;
  };
  let [time, unapproved] = [0, 0];
  for (const { tokens, speaker, reference, freeTranslation } of sentences) {
    const times = {
      TIME_SLOT_REF1: addSlot(time),
      TIME_SLOT_REF2: addSlot((time += tokens.length * WORD_MILLISECONDS)),
    };
    const inSentence = { ANNOTATION_REF: tiers.add(speaker, 'tx', times, runningText(tokens)) };
    if (reference) tiers.add(speaker, 'ref', inSentence, reference);
    if (freeTranslation) tiers.add(speaker, 'ft', inSentence, freeTranslation);
    let word: string | undefined;
    for (const token of tokens) {
      word = tiers.add(speaker, 'word', { ...inSentence, PREVIOUS_ANNOTATION: word }, token.form);
      if (token.morphemes) tiers.add(speaker, 'mb', { ANNOTATION_REF: word }, token.morphemes);
      for (const { layer, text, isDecided } of valuesOf(token, options.includeUnapproved)) {
        tiers.add(speaker, LAYER_NAMES[layer], { ANNOTATION_REF: word }, text);
        if (!isDecided) unapproved++;
      }
    }
  }
  const attributes = {
    AUTHOR: '',
    DATE: new Date().toISOString().replace(/\.\d+Z/, '+00:00'),
    FORMAT: '3.0',
    VERSION: '3.0',
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:noNamespaceSchemaLocation': 'http://www.mpi.nl/tools/elan/EAFv3.0.xsd',
  };
  const counter = element('PROPERTY', { NAME: 'lastUsedAnnotationId' }, String(tiers.lastId));
  const root = element('ANNOTATION_DOCUMENT', attributes, [
    element('HEADER', { MEDIA_FILE: '', TIME_UNITS: 'milliseconds' }, [counter]),
    element('TIME_ORDER', {}, slots),
    ...tiers.markup(),
    ...Array.from(KINDS, ([kind, [, constraint]]) => typeMarkup(kind, constraint)),
    ...[SUBDIVISION, ASSOCIATION].map(constraintMarkup),
  ]);
  const warnings = ['The times in this new ELAN file are made up: half a second for each word.'];
  if (unapproved > 0) warnings.push(unapprovedWarning(counted(unapproved, 'value')));
  return { bytes: encode(renderDocument(root, '    ')), warnings };
}
