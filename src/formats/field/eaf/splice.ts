import type { Layer } from '../../../corpus/layers';
import type { Sentence, Token } from '../../../corpus/sentence';
import type { WriteOptions, Written } from '../../types';
import { counted, quotedList } from '../../wording';
import { citation, findChanges, valuesOf, type UtteranceChange, type Value } from '../changes';
import { FIELDWORKS_TIER } from '../tier-names';
import type { TierRoles } from '../tiers';
import type { Markup } from '../xml/markup';
import type { XmlFile } from '../xml/parse';
import { ASSOCIATION, hasTimes, lineageOf, related, SUBDIVISION, type Annotation, type Tier } from './document';
import { EafEditor, type NewTier } from './editor';
import { LAYER_NAMES, unapprovedWarning } from './markup';
import { readEaf, type EafUtterance } from './read';
import { WORD_TIER_PREFIX, type Transcript } from './word-roles';

/** A word's annotation: one of the file's, or only the id of one that was just added. */
type WordAnnotation = Annotation | { id: string; tier: Tier | NewTier; element?: undefined };

const FIELDWORKS_TYPES: Record<Layer, string> = { tag: 'pos-en', gloss: 'gls-en', lemma: 'cf', features: 'features' };

/** Writes one speaker's changes. Values go on the word, in a new tier if need be, and its morphemes stay as they are. */
class TranscriptSplicer {
  /** The sentences with a change of words that the tiers have no place for. */
  readonly refused: string[] = [];
  unapprovedCount = 0;
  private readonly layerTiers: Partial<Record<Layer, Tier | NewTier>>;
  private wordTier: Tier | NewTier | undefined;
  /** The annotations added to existing tiers, by the word's id and the tier's name. */
  private readonly added = new Map<string, string>();

  constructor(
    private readonly editor: EafEditor,
    private readonly transcript: Transcript,
    private readonly includeUnapproved: boolean | undefined,
  ) {
    this.layerTiers = { ...transcript.onWords };
    this.wordTier = transcript.word;
  }

  private addTier(name: string, parent: Tier | NewTier, layer?: Layer): NewTier {
    const { sentence, word } = this.transcript;
    const speaker = sentence.element.attributes.PARTICIPANT;
    const suffix = /@.+/.exec(parent.name)?.[0] ?? `@${speaker || sentence.name}`;
    // ELAN exports a tier to FieldWorks by its name.
    const [, prefix, level] = FIELDWORKS_TIER.exec(word?.name ?? '') ?? [];
    const fullName = layer && level === 'word' ? `${prefix}word-${FIELDWORKS_TYPES[layer]}` : name + suffix;
    return this.editor.addTier({
      name: fullName,
      typeName: name,
      constraint: layer ? ASSOCIATION : SUBDIVISION,
      parent,
      speaker,
    });
  }

  /** The id of the word's annotation in a tier, which is made, with any missing ancestors, if there is none. */
  private ensure(word: WordAnnotation, tier: Tier | NewTier, value: string): string {
    if (tier === word.tier) return word.id;
    const key = `${word.id} ${tier.name}`;
    const existing = word.element && !('added' in tier) ? related(word, tier).at(0)?.id : undefined;
    const id = existing ?? this.added.get(key) ?? this.editor.add(tier, this.linksOf(word, tier), value);
    this.added.set(key, id);
    return id;
  }

  private linksOf(word: WordAnnotation, tier: Tier | NewTier): Markup['attributes'] {
    const parent = tier.parent && this.ensure(word, tier.parent, '');
    if ('added' in tier || !hasTimes(tier)) return { ANNOTATION_REF: parent };
    const { TIME_SLOT_REF1, TIME_SLOT_REF2 } = word.element?.attributes ?? {};
    return { TIME_SLOT_REF1, TIME_SLOT_REF2 };
  }

  private write(word: WordAnnotation, { layer, text, isDecided }: Value): void {
    const tier = (this.layerTiers[layer] ??= this.addTier(WORD_TIER_PREFIX + LAYER_NAMES[layer], word.tier, layer));
    const existing = word.element && !('added' in tier) ? related(word, tier).at(0) : undefined;
    if (existing) this.editor.setValue(existing, text);
    else this.ensure(word, tier, text);
    if (!isDecided) this.unapprovedCount++;
  }

  /** Upper tiers first, or one that another hangs from would be given an empty annotation. */
  private writeAll(word: WordAnnotation, values: readonly Value[]): void {
    const depthOf = ({ layer }: Value): number => {
      const tier = this.transcript.onWords[layer];
      return tier ? lineageOf(tier).length : 0;
    };
    for (const value of values.toSorted((first, second) => depthOf(first) - depthOf(second))) this.write(word, value);
  }

  private addWords(utterance: EafUtterance, tokens: readonly Token[]): void {
    const { sentence, morpheme } = this.transcript;
    const { wordTier: old } = this;
    // Words with times would need times that we do not have.
    if (old ? old.constraint !== SUBDIVISION || old.parent !== sentence : morpheme) {
      this.refused.push(citation(utterance));
      return;
    }
    const tier = (this.wordTier ??= this.addTier('word', sentence));
    let previous = 'added' in tier ? undefined : related(utterance.annotation, tier).at(-1)?.id;
    for (const token of tokens) {
      previous = this.editor.add(
        tier,
        { ANNOTATION_REF: utterance.annotation.id, PREVIOUS_ANNOTATION: previous },
        token.form,
      );
      this.writeAll({ id: previous, tier }, valuesOf(token, this.includeUnapproved));
    }
  }

  splice(changes: readonly UtteranceChange<EafUtterance>[]): void {
    const changed = changes.flatMap(({ words }) => words.flatMap(({ values }) => values));
    const newLayers = new Set(changed.map(({ layer }) => layer).filter((layer) => !this.layerTiers[layer]));
    for (const { utterance, words, newWords } of changes) {
      for (const { word, token, form, values } of words) {
        if (form !== undefined && this.transcript.word) this.editor.setValue(word.annotation, form);
        else if (form !== undefined) this.refused.push(citation(utterance));
        // A new tier is of use only if it is whole, so it also gets what words have from their morphemes.
        const others = valuesOf(token).filter(
          ({ layer }) => newLayers.has(layer) && !values.some((each) => each.layer === layer),
        );
        this.writeAll(word.annotation, [...values, ...others]);
      }
      if (newWords.length > 0) this.addWords(utterance, newWords);
    }
  }
}

export function spliceEaf(
  file: XmlFile,
  tiers: TierRoles,
  sentences: readonly Sentence[],
  options: WriteOptions,
): Written {
  const { utterances, allTiers } = readEaf(file.root, tiers);
  const { utterances: changes, warnings } = findChanges(utterances, sentences, options.includeUnapproved);
  const editor = new EafEditor(file, allTiers);
  const splicers = [...new Set(utterances.map(({ transcript }) => transcript))].map((transcript) => {
    const splicer = new TranscriptSplicer(editor, transcript, options.includeUnapproved);
    splicer.splice(changes.filter(({ utterance }) => utterance.transcript === transcript));
    return splicer;
  });
  const refused = [...new Set(splicers.flatMap((splicer) => splicer.refused))];
  if (refused.length > 0) {
    warnings.push(
      `The new or respelled words of ${counted(refused.length, 'sentence')} (${quotedList(refused)}) are not written, ` +
        'as words there have times or are only morphemes. Make those words in ELAN, and import the file again.',
    );
  }
  if (editor.unlisted.size > 0) {
    warnings.push(`The controlled vocabulary lacks ${quotedList([...editor.unlisted])}: add them to it in ELAN.`);
  }
  const unapproved = splicers.reduce((sum, splicer) => sum + splicer.unapprovedCount, 0);
  if (unapproved > 0) warnings.push(unapprovedWarning(counted(unapproved, 'value')));
  return { bytes: editor.finish(), warnings };
}
