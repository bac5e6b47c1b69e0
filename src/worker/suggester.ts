import type { Progress } from '../corpus/problem';
import { fixedTags, formsOf, type Sentence } from '../corpus/sentence';
import { projectionHints, suggestWithProjection, trainProjectedModel, type ProjectedModel } from '../projection/hints';
import { ModelTagger } from '../tagging/model-tagger';
import { readModelInSteps } from '../tagging/model/read';
import type { SentenceToTag, Suggestion, Tagger, TaggerSetup, TrainingData } from '../tagging/tagger';
import { trainTagger } from '../tagging/train';
import type { ModelRow } from '../storage/rows';

type Saved = Pick<ModelRow, 'bytes' | 'projected'>;

/** A project's tagger, with the evidence that projected tags add to it. */
export class Suggester {
  private constructor(
    readonly tagger: Tagger,
    private readonly projected: ProjectedModel | null,
  ) {}

  /** `sentences` are those whose projected tags count. */
  static train(data: TrainingData, setup: TaggerSetup, sentences: readonly Sentence[], progress?: Progress): Suggester {
    return new Suggester(trainTagger(data, setup, progress), trainProjectedModel(sentences));
  }

  /** Nothing, if the model is corrupt or of another version: it is a cache, and will be rebuilt. */
  static async load({ bytes, projected }: Saved, pause?: () => Promise<unknown>): Promise<Suggester | undefined> {
    try {
      const steps = readModelInSteps(bytes);
      let step = steps.next();
      for (; !step.done; step = steps.next()) await pause?.();
      const suggester = new Suggester(new ModelTagger(step.value), projected as ProjectedModel | null);
      // The projected model has no checksum, so it is tried once.
      suggester.toTag({ tokens: [{ form: 'a', after: '' }], approved: false });
      return suggester;
    } catch {
      return undefined;
    }
  }

  save(): Saved {
    return { bytes: this.tagger.save(), projected: this.projected };
  }

  suggest(sentence: Sentence): Suggestion[] {
    return suggestWithProjection(sentence, this.tagger, this.projected);
  }

  tagsOf = (sentence: Sentence): string[] => this.tagger.tag(this.toTag(sentence));

  get layers(): Tagger['layers'] {
    return this.tagger.layers;
  }

  toTag(sentence: Sentence): SentenceToTag {
    const hints = projectionHints(sentence, this.tagger, this.projected);
    return { forms: formsOf(sentence), fixed: fixedTags(sentence), hints };
  }
}
