import { childAt, isOn, type Element } from './word-tree';

/** The two properties of a run that change what it says. */
export interface RunStyle {
  font?: string;
  isHidden?: boolean;
}

const LONGEST_INHERITANCE = 20;

function ownStyle(properties: Element | undefined): RunStyle {
  const font = childAt(properties, 'rFonts')?.attributes?.ascii;
  const vanish = childAt(properties, 'vanish');
  return { ...(font && { font }), ...(vanish && { isHidden: isOn(vanish.attributes?.val) }) };
}

/** A document's named styles, each with what it inherits. */
export class WordStyles {
  private readonly styles = new Map<string | undefined, RunStyle>();

  constructor(tree: Element) {
    const byId = new Map(
      tree.children.filter(({ name }) => name === 'style').map((style) => [style.attributes?.styleId, style]),
    );
    const resolve = (style: Element | undefined, depth: number): RunStyle => {
      if (!style || depth > LONGEST_INHERITANCE) return {};
      return {
        ...resolve(byId.get(childAt(style, 'basedOn')?.attributes?.val ?? ''), depth + 1),
        ...ownStyle(childAt(style, 'rPr')),
      };
    };
    for (const [id, style] of byId) if (id) this.styles.set(id, resolve(style, 0));
  }

  ofParagraph(paragraph: Element): RunStyle {
    return this.styles.get(childAt(paragraph, 'pPr', 'pStyle')?.attributes?.val) ?? {};
  }

  /** `properties` are a run's, or a paragraph mark's. */
  ofRun(properties: Element | undefined, inherited: RunStyle): RunStyle {
    if (!properties) return inherited;
    return {
      ...inherited,
      ...this.styles.get(childAt(properties, 'rStyle')?.attributes?.val),
      ...ownStyle(properties),
    };
  }
}
