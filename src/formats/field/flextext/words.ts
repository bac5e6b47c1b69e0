// New words and items, as FieldWorks' importer needs them.
import type { Layer } from '../../../corpus/layers';
import type { Token } from '../../../corpus/sentence';
import type { WriteOptions } from '../../types';
import { counted } from '../../wording';
import { valuesOf, type Value } from '../changes';
import { isPunctuation } from '../interlinear';
import { NO_VALUE } from '../morphemes';
import { element, type Markup } from '../xml/markup';
import { ITEM_TYPES, type Flextext, type ItemTier } from './read';

export const ANALYSIS_LANGUAGE = 'en';
/** The code for a language that has none. */
export const UNLISTED_LANGUAGE = 'qaa';
const PLACEHOLDER: Value = { layer: 'gloss', text: NO_VALUE, isDecided: true };

export function statusOf({ isDecided }: Value): string | undefined {
  return isDecided ? undefined : 'guessByStatisticalAnalysis';
}

export function item(type: string, lang: string, text: string, analysisStatus?: string): Markup {
  return element('item', { type, lang, analysisStatus }, text);
}

export class WordWriter {
  private unglossed = 0;

  constructor(
    readonly vernacular: string,
    private readonly options: WriteOptions,
    private readonly roles?: Flextext['roles'],
  ) {}

  /** The type and writing system that a layer is written in. */
  tierOf(layer: Layer): Pick<ItemTier, 'type' | 'lang'> {
    const { word = {}, morph = {} } = this.roles ?? {};
    const analysis = (word.tag ?? morph.tag ?? word.gloss ?? morph.gloss)?.lang ?? ANALYSIS_LANGUAGE;
    const lang = morph[layer]?.lang ?? (layer === 'lemma' ? this.vernacular : analysis);
    return word[layer] ?? { type: ITEM_TYPES.word[layer], lang };
  }

  itemOf(value: Value): Markup {
    const { type, lang } = this.tierOf(value.layer);
    return item(type, lang, value.text, statusOf(value));
  }

  /** Call it for each tagged word that has neither an approved gloss nor approved morphemes. */
  withPlaceholder(values: readonly Value[]): Value[] {
    if (this.options.placeholderGloss) return [...values.filter(({ layer }) => layer !== 'gloss'), PLACEHOLDER];
    this.unglossed++;
    return [...values];
  }

  newWord(token: Token): Markup {
    if (isPunctuation(token.form)) return element('word', {}, [item('punct', this.vernacular, token.form)]);
    let values = valuesOf(token, this.options.includeUnapproved);
    const isGlossed = values.some(({ layer, isDecided }) => layer === 'gloss' && isDecided);
    if (!isGlossed && values.some(({ layer }) => layer === 'tag')) values = this.withPlaceholder(values);
    return element('word', {}, [
      item('txt', this.vernacular, token.form),
      ...values.map((value) => this.itemOf(value)),
    ]);
  }

  warnings(): string[] {
    if (this.unglossed === 0) return [];
    return [
      `FieldWorks will drop the tag of ${counted(this.unglossed, 'word')} with neither an approved gloss nor approved ` +
        `morphemes. To keep those tags, export with the placeholder gloss ${NO_VALUE} (--placeholder-gloss).`,
    ];
  }
}
