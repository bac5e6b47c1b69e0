// Projected tags as evidence for the tagger: they lead while it is cold, and yield as the goal corpus grows.
import { fixedTags, formsOf, type Sentence, type Token } from '../corpus/sentence';
import { Interner } from '../tagging/tables/interner';
import { MAX_ALTERNATIVES, type Hint, type Suggestion, type Tagger } from '../tagging/tagger';
import { predict, trainClassifier, type Classifier, type Example } from './learning/classifier';
import { exampleMaker } from './learning/features';
import { TagAmounts } from './learning/tag-amounts';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** A tag with a smaller chance than this gets no hint. Any other's weight is a power of its chance over this one. */
const LEAST_CHANCE = 0.02;
/** The power for a tagger that has learned nothing, the tokens after which half of that is gone, and what stays. */
const COLD_POWER = 3;
const HALVING_TOKENS = 500;
const LASTING_POWER = 0.6;
/** The linguist's word on a word outweighs projection at once: each approved use divides the power by this much more. */
const YIELD_PER_USE = 3;
/** The share of a token's chances that its own projected tag can claim from the model. */
const OWN_SHARE = 0.95;
/** More projected tokens than this would slow each relearn, and tell little that is new. */
const MOST_TOKENS = 100_000;

/** What all of a project's projected tags say about words and spellings. It can cross a worker boundary. */
export interface ProjectedModel extends Classifier {
  tags: string[];
  features: Map<string, number>;
}

function projectedTag({ tag, origin }: Token): string | undefined {
  return origin === 'projected' ? tag : undefined;
}

function confidenceOf({ link }: Token): number {
  return link?.confidence ?? 1;
}

/** Learns from the tokens whose tags are projected, and gives `null` when there are none. */
export function trainProjectedModel(sentences: readonly Sentence[]): ProjectedModel | null {
  const tags = new Interner();
  const features = new Map<string, number>();
  const examplesOf = exampleMaker((name) => features.get(name) ?? features.set(name, features.size).size - 1);
  const projected: { example: Example; tag: number; confidence: number }[] = [];
  for (const sentence of sentences) {
    if (projected.length >= MOST_TOKENS) break;
    if (!sentence.tokens.some(projectedTag)) continue;
    examplesOf(formsOf(sentence)).forEach((example, at) => {
      const tag = projectedTag(sentence.tokens[at]);
      if (tag) projected.push({ example, tag: tags.intern(tag), confidence: confidenceOf(sentence.tokens[at]) });
    });
  }
  if (projected.length === 0) return null;
  const votes = new TagAmounts(projected.length, tags.size);
  projected.forEach(({ tag, confidence }, index) => votes.add(index, tag, confidence));
  const examples = projected.map((each) => each.example);
  return { ...trainClassifier(examples, votes, features.size), tags: tags.names, features };
}

function chancesByModel(model: ProjectedModel, forms: readonly string[]): Map<string, number>[] {
  const chances = new Float32Array(model.tagCount);
  return exampleMaker((name) => model.features.get(name))(forms).map((example) => {
    predict(model, example, chances);
    return new Map(model.tags.map((tag, index) => [tag, chances[index]]));
  });
}

function withOwnTag(chances: Map<string, number>, token: Token): Map<string, number> {
  const own = projectedTag(token);
  if (!own) return chances;
  const share = OWN_SHARE * confidenceOf(token);
  const mixed = new Map([...chances].map(([tag, chance]) => [tag, chance * (1 - share)]));
  return mixed.set(own, (mixed.get(own) ?? 0) + share);
}

/** What projection says of one token, and how much that still counts. */
interface Evidence {
  chances: Map<string, number>;
  /** The power to which its chances are raised as hints. */
  power: number;
  /** Its share in the confidence that is shown, where it is surer than the tagger and where it is less sure. */
  raising: number;
  lowering: number;
}

type Experience = Pick<Tagger, 'tokenCount' | 'counts'>;

function evidenceFor(sentence: Sentence, tagger: Experience, model: ProjectedModel | null): Evidence[] | undefined {
  if (!model && !sentence.tokens.some(projectedTag)) return undefined;
  const byModel = model && chancesByModel(model, formsOf(sentence));
  const coldness = 1 / (1 + tagger.tokenCount / HALVING_TOKENS);
  return sentence.tokens.map((token, at) => {
    const chances = withOwnTag(byModel?.[at] ?? new Map<string, number>(), token);
    // A link that the linguist chose is no guess, so it does not yield.
    if (token.link?.chosen && projectedTag(token))
      return { chances, power: COLD_POWER, raising: coldness, lowering: 0 };
    const novelty = 1 / (1 + YIELD_PER_USE * tagger.counts(token.form).reduce((sum, { count }) => sum + count, 0));
    return {
      chances,
      power: (LASTING_POWER + COLD_POWER * coldness) * novelty,
      raising: coldness,
      lowering: coldness * novelty,
    };
  });
}

function hintsOf({ chances, power }: Evidence): Hint[] {
  return [...chances]
    .filter(([, chance]) => chance > LEAST_CHANCE)
    .map(([tag, chance]) => ({ tag, weight: (chance / LEAST_CHANCE) ** power }));
}

/** The `hints` of a sentence to tag. With a model, a sentence that has no translation gets them too. */
export function projectionHints(
  sentence: Sentence,
  tagger: Experience,
  model: ProjectedModel | null,
): Hint[][] | undefined {
  return evidenceFor(sentence, tagger, model)?.map(hintsOf);
}

/** Hints strong enough to lead a cold tagger make it equally sure of everything, so their own doubt is put back. */
function withProjectedDoubt(suggestion: Suggestion, { chances, raising, lowering }: Evidence): Suggestion {
  const { tag, confidence, alternatives } = suggestion;
  const agreed = chances.get(tag) ?? 0;
  const wasOverruled = [...chances.values()].some((chance) => chance > agreed);
  if (agreed === 0 || wasOverruled) return suggestion;
  // The links and the model learned from them say the same thing twice, so only the root of their odds is believed.
  const believed = 1 / (1 + Math.sqrt(Math.max(0, 1 - agreed) / agreed));
  const restScale = agreed < 1 ? (1 - believed) / (1 - agreed) : 0;
  const share = believed > confidence ? raising : lowering;
  const mixed = (own: number, projected: number): number => (1 - share) * own + share * projected;
  const own = new Map(alternatives.map((choice) => [choice.tag, choice.probability]));
  const others = [...new Set([...own.keys(), ...chances.keys()])]
    .filter((other) => other !== tag)
    .map((other) => ({ tag: other, probability: mixed(own.get(other) ?? 0, (chances.get(other) ?? 0) * restScale) }))
    .sort((one, another) => another.probability - one.probability);
  return { ...suggestion, confidence: mixed(confidence, believed), alternatives: others.slice(0, MAX_ALTERNATIVES) };
}

/** The tagger's suggestions for a sentence, with all that projection adds to them. */
export function suggestWithProjection(sentence: Sentence, tagger: Tagger, model: ProjectedModel | null): Suggestion[] {
  const evidence = evidenceFor(sentence, tagger, model);
  const fixed = fixedTags(sentence);
  return tagger
    .suggest({ forms: formsOf(sentence), fixed, hints: evidence?.map(hintsOf) })
    .map((suggestion, at) =>
      evidence && fixed[at] === undefined ? withProjectedDoubt(suggestion, evidence[at]) : suggestion,
    );
}
