import type { XmlElement } from '@rgrove/parse-xml';
import type { Sentence } from '../../../corpus/sentence';
import type { WriteOptions, Written } from '../../types';
import { findChanges, type UtteranceChange, type Value, type WordChange } from '../changes';
import { locate } from '../interlinear';
import type { TierRoles } from '../tiers';
import { XmlEditor } from '../xml/editor';
import { element, type Markup } from '../xml/markup';
import { childrenOf, elementsOf, type XmlFile } from '../xml/parse';
import { isGuess, itemOf, readFlextext, type FlexWord, type Flextext, type Phrase } from './read';
import { statusOf, UNLISTED_LANGUAGE, WordWriter } from './words';

class FlextextSplicer {
  readonly writer: WordWriter;
  private readonly editor: XmlEditor;
  /** The writing systems of the items added to each text. */
  private readonly languages = new Map<XmlElement, Set<string>>();

  constructor(
    file: XmlFile,
    private readonly roles: Flextext['roles'],
    options: WriteOptions,
  ) {
    this.editor = new XmlEditor(file);
    this.writer = new WordWriter((roles.word.word ?? roles.phrase.text)?.lang ?? UNLISTED_LANGUAGE, options, roles);
  }

  private noteLanguages(owner: XmlElement, { attributes: { lang }, content }: Markup): void {
    if (lang !== undefined) this.languages.set(owner, (this.languages.get(owner) ?? new Set<string>()).add(lang));
    if (typeof content !== 'string') for (const child of content) this.noteLanguages(owner, child);
  }

  private setValue({ owner }: Phrase, word: FlexWord, value: Value): void {
    const existing = itemOf(word.element, this.writer.tierOf(value.layer));
    if (!existing) {
      const added = this.writer.itemOf(value);
      this.noteLanguages(owner, added);
      return this.editor.append(word.element, added);
    }
    if (existing.text.trim() !== value.text) this.editor.setText(existing, value.text);
    if (isGuess(existing) === value.isDecided) this.editor.setAttribute(existing, 'analysisStatus', statusOf(value));
  }

  private changeWord(phrase: Phrase, { word, token, form, values }: WordChange<FlexWord>): void {
    if (form !== undefined) this.editor.setText(word.formItem, form);
    if (word.formItem.attributes.type === 'punct') return;
    const analysis = childrenOf(word.element, 'morphemes').at(0);
    const tag = values.find(({ layer }) => layer === 'tag');
    // The importer ignores the gloss and tag of a word whose morphemes are a guess.
    const isApproved = tag?.isDecided === true && token.origin === 'linguist';
    if (analysis && isApproved && isGuess(analysis)) this.editor.setAttribute(analysis, 'analysisStatus', undefined);

    const gloss = values.find(({ layer }) => layer === 'gloss');
    const oldGloss = itemOf(word.element, this.writer.tierOf('gloss'));
    const isGlossed = gloss
      ? gloss.isDecided && gloss.text !== ''
      : Boolean(oldGloss?.text.trim()) && !isGuess(oldGloss);
    const isAnalysed = word.morphs.length > 0 && (isApproved || !isGuess(analysis));
    const isTagged = tag !== undefined || (word.values.tag !== undefined && !word.guessed?.includes('tag'));
    const written = isTagged && !isGlossed && !isAnalysed ? this.writer.withPlaceholder(values) : values;
    for (const value of written) this.setValue(phrase, word, value);
    // For a guid that it knows, the importer takes its stored analysis and not ours.
    if (form !== undefined || written.length > 0) this.editor.setAttribute(word.element, 'guid', undefined);
  }

  /** The importer takes a phrase's own text for the baseline, so that has to agree with the words. */
  private respellText({ utterance, words }: UtteranceChange<Phrase>): void {
    const line = itemOf(utterance.element, this.roles.phrase.text);
    if (!line || words.every(({ form }) => form === undefined)) return;
    const starts = locate(
      utterance.words.map((word) => word.form),
      line.text,
    );
    let { text } = line;
    for (const { word, form } of words.toReversed()) {
      const start = starts[utterance.words.indexOf(word)];
      if (form !== undefined && start >= 0) text = text.slice(0, start) + form + text.slice(start + word.form.length);
    }
    if (text !== line.text) this.editor.setText(line, text);
  }

  change(change: UtteranceChange<Phrase>): void {
    const { utterance: phrase } = change;
    for (const word of change.words) this.changeWord(phrase, word);
    this.respellText(change);
    if (change.newWords.length === 0) return;
    const words = element(
      'words',
      {},
      change.newWords.map((token) => this.writer.newWord(token)),
    );
    this.noteLanguages(phrase.owner, words);
    const list = childrenOf(phrase.element, 'words').at(0);
    if (list) for (const word of words.content as Markup[]) this.editor.append(list, word);
    else this.editor.append(phrase.element, words);
  }

  private listLanguages(owner: XmlElement, used: Set<string>): void {
    const { vernacular } = this.writer;
    const entry = (lang: string): Markup =>
      element('language', { lang, vernacular: lang === vernacular ? 'true' : undefined });
    const list = childrenOf(owner, 'languages').at(0);
    if (list) {
      for (const listed of elementsOf(list)) used.delete(listed.attributes.lang);
      for (const lang of used) this.editor.append(list, entry(lang));
      return;
    }
    const read = Object.values(this.roles).flatMap((level) => Object.values(level).flatMap((tier) => tier?.lang || []));
    const all = element('languages', {}, [...new Set([vernacular, ...used, ...read])].map(entry));
    this.editor.insertAfter(childrenOf(owner, 'paragraphs')[0], [all]);
  }

  finish(): Uint8Array<ArrayBuffer> {
    for (const [owner, used] of this.languages) this.listLanguages(owner, used);
    return this.editor.finish();
  }
}

/** Values are written on the word, and its morphemes are left as they are. */
export function spliceFlextext(
  file: XmlFile,
  tiers: TierRoles,
  sentences: readonly Sentence[],
  options: WriteOptions,
): Written {
  const { utterances: phrases, roles } = readFlextext(file.root, tiers);
  const { utterances, warnings } = findChanges(phrases, sentences, options.includeUnapproved);
  const splicer = new FlextextSplicer(file, roles, options);
  for (const change of utterances) splicer.change(change);
  return { bytes: splicer.finish(), warnings: [...warnings, ...splicer.writer.warnings()] };
}
