// Changes an ELAN file while keeping its rules: unique ids, declared types and constraints, and the schema's order.
import type { XmlElement } from '@rgrove/parse-xml';
import { XmlEditor } from '../xml/editor';
import type { Markup } from '../xml/markup';
import { childrenOf, elementsOf, type XmlFile } from '../xml/parse';
import type { Annotation, Tier } from './document';
import { annotationMarkup, constraintMarkup, tierMarkup, typeMarkup } from './markup';

export interface NewTier {
  name: string;
  typeName: string;
  constraint: string;
  parent: Tier | NewTier;
  speaker?: string;
  added: Markup[];
}

const BEFORE_CONSTRAINTS = ['TIER', 'LINGUISTIC_TYPE', 'LOCALE', 'LANGUAGE', 'CONSTRAINT'];

function unique(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = wanted.replace(/(@.*)?$/s, `${number}$1`);
  return name;
}

export class EafEditor {
  /** The values written that their tier's vocabulary does not have. */
  readonly unlisted = new Set<string>();
  private readonly xml: XmlEditor;
  private readonly newTiers: NewTier[] = [];
  private readonly counters: XmlElement[];
  private readonly firstId: number;
  private lastId: number;
  /** For each vocabulary in the file, the id of each value; before format 2.8 they have none. */
  private readonly vocabularies = new Map<string, Map<string, string | undefined>>();

  constructor(
    private readonly file: XmlFile,
    private readonly tiers: readonly Tier[],
  ) {
    this.xml = new XmlEditor(file);
    const properties = childrenOf(file.root, 'HEADER', 'PROPERTY');
    this.counters = properties.filter(({ attributes }) => /^lastUsedAnnotation(Id)?$/.test(attributes.NAME));
    // The header may be behind the ids in use.
    const ids = childrenOf(file.root, 'TIER', 'ANNOTATION')
      .flatMap(elementsOf)
      .map(({ attributes }) => attributes.ANNOTATION_ID);
    const numbers = [...this.counters.map(({ text }) => `a${text.trim()}`), ...ids].map((id) =>
      Number(/^a(\d{1,15})$/.exec(id)?.[1] ?? 0),
    );
    this.firstId = this.lastId = numbers.reduce((highest, number) => Math.max(highest, number), 0);
    for (const vocabulary of childrenOf(file.root, 'CONTROLLED_VOCABULARY')) {
      const values = [...childrenOf(vocabulary, 'CV_ENTRY'), ...childrenOf(vocabulary, 'CV_ENTRY_ML', 'CVE_VALUE')];
      const entries = values.map(
        (value) => [value.text.trim(), (value.parent as XmlElement).attributes.CVE_ID] as const,
      );
      this.vocabularies.set(vocabulary.attributes.CV_ID, new Map(entries));
    }
  }

  private entryId({ vocabulary }: Tier, value: string): string | undefined {
    const entries = vocabulary === undefined ? undefined : this.vocabularies.get(vocabulary);
    if (entries?.size && value !== '' && !entries.has(value)) this.unlisted.add(value);
    return entries?.get(value);
  }

  setValue({ element, tier, value: old }: Annotation, value: string): void {
    if (value === old) return;
    const holder = childrenOf(element, 'ANNOTATION_VALUE').at(0);
    if (holder) this.xml.setText(holder, value);
    else this.xml.append(element, { name: 'ANNOTATION_VALUE', attributes: {}, content: value });
    this.xml.setAttribute(element, 'CVE_REF', this.entryId(tier, value));
    // Before format 2.8, this named the entry of an external vocabulary.
    if (tier.vocabulary !== undefined) this.xml.setAttribute(element, 'EXT_REF', undefined);
  }

  /** Gives the new annotation's id. */
  add(tier: Tier | NewTier, links: Markup['attributes'], value: string): string {
    const id = `a${++this.lastId}`;
    if ('added' in tier) tier.added.push(annotationMarkup(id, links, value));
    else this.xml.append(tier.element, annotationMarkup(id, { ...links, CVE_REF: this.entryId(tier, value) }, value));
    return id;
  }

  /** Its name and its type's are numbered if the file has them already. */
  addTier(wanted: Omit<NewTier, 'added'>): NewTier {
    const name = unique(wanted.name, (each) => [...this.tiers, ...this.newTiers].some((tier) => tier.name === each));
    const typeName = unique(wanted.typeName, (each) => {
      const type = this.typeNamed(each)?.attributes;
      return type !== undefined && (type.CONSTRAINTS !== wanted.constraint || 'CONTROLLED_VOCABULARY_REF' in type);
    });
    const tier = { ...wanted, name, typeName, added: [] };
    this.newTiers.push(tier);
    return tier;
  }

  private typeNamed(name: string): XmlElement | undefined {
    return childrenOf(this.file.root, 'LINGUISTIC_TYPE').find((type) => type.attributes.LINGUISTIC_TYPE_ID === name);
  }

  private insertAfterLast(names: readonly string[], elements: Markup[]): void {
    const last = elementsOf(this.file.root).findLast((each) => names.includes(each.name));
    if (last && elements.length > 0) this.xml.insertAfter(last, elements);
  }

  finish(): Uint8Array<ArrayBuffer> {
    const { newTiers } = this;
    const types = new Map(
      newTiers.filter(({ typeName }) => !this.typeNamed(typeName)).map((tier) => [tier.typeName, tier.constraint]),
    );
    const declared = childrenOf(this.file.root, 'CONSTRAINT').map(({ attributes }) => attributes.STEREOTYPE);
    const constraints = [...new Set(types.values())].filter((constraint) => !declared.includes(constraint));
    this.insertAfterLast(
      ['TIER'],
      newTiers.map((tier) => tierMarkup(tier.name, tier.typeName, tier.parent.name, tier.speaker, tier.added)),
    );
    this.insertAfterLast(
      ['TIER', 'LINGUISTIC_TYPE'],
      Array.from(types, ([name, constraint]) => typeMarkup(name, constraint)),
    );
    this.insertAfterLast(BEFORE_CONSTRAINTS, constraints.map(constraintMarkup));
    if (this.lastId > this.firstId) for (const counter of this.counters) this.xml.setText(counter, String(this.lastId));
    return this.xml.finish();
  }
}
