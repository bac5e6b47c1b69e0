import type { WordLayer } from '../corpus/layers';
import type { TaggedSentence } from '../corpus/sentence';
import { LAYERS } from '../tagging/layers/list';
import type { Suggestion, Tagger } from '../tagging/tagger';
import { accuracyOf, emptyTally, record, type Score, type Tally } from './tally';

/** Of the words that have a value to compare with. The tag is predicted too. */
interface LayerTallies {
  layer: WordLayer;
  overall: Tally;
  known: Tally;
  unknown: Tally;
  /** The words whose tag was right. */
  rightTag: Tally;
}

/** Present only when the tagger has layers. */
export interface LayerScores {
  /** The accuracy of each layer, and `all` again. */
  layers?: Partial<Record<WordLayer | 'all', Score>>;
  /** The share of words whose tag and every value to compare with are right. */
  all?: Score;
  perLayer?: LayerTallies[];
  allLayers?: Tally;
}

/** No suggestion counts as an empty one, and the order of features does not matter. */
export function isSameValue(layer: WordLayer, suggested: string | undefined, right: string): boolean {
  const normalise = LAYERS.find(({ name }) => name === layer)?.normalise;
  return (suggested ?? '') === right || (suggested ?? '') === normalise?.(right);
}

export class LayerScorer {
  private readonly tallies = new Map<WordLayer, LayerTallies>();
  private readonly all = emptyTally();

  add({ layers }: Tagger, gold: TaggedSentence, suggestions: readonly Suggestion[]): void {
    if (layers.names.length === 0) return;
    const tallies = layers.names.map((layer) => this.talliesOf(layer));
    if (!gold.layers) return;
    const given = layers.suggest({ forms: gold.forms, tags: suggestions.map(({ tag }) => tag) }, suggestions);
    suggestions.forEach(({ tag, isNew }, at) => {
      if (gold.tags[at] === '') return;
      const outcomes = tallies.flatMap(({ layer, overall, known, unknown, rightTag }) => {
        const right = gold.layers?.[layer]?.[at];
        if (right === undefined) return [];
        const isCorrect = isSameValue(layer, given[layer]?.[at].value, right);
        record(overall, isCorrect);
        record(isNew ? unknown : known, isCorrect);
        if (tag === gold.tags[at]) record(rightTag, isCorrect);
        return isCorrect;
      });
      if (outcomes.length > 0) record(this.all, tag === gold.tags[at] && outcomes.every(Boolean));
    });
  }

  scores(): LayerScores {
    if (this.tallies.size === 0) return {};
    const perLayer = [...this.tallies.values()];
    const all = accuracyOf(this.all);
    const accuracies = Object.fromEntries(perLayer.map(({ layer, overall }) => [layer, accuracyOf(overall)]));
    return { layers: { ...accuracies, all }, all, perLayer, allLayers: this.all };
  }

  private talliesOf(layer: WordLayer): LayerTallies {
    const [overall, known, unknown, rightTag] = Array.from({ length: 4 }, emptyTally);
    const tallies = this.tallies.get(layer) ?? { layer, overall, known, unknown, rightTag };
    this.tallies.set(layer, tallies);
    return tallies;
  }
}
