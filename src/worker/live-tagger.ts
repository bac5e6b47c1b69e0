import type { VerbGroupSettings } from '../corpus/word-lists';
import type { Rule } from '../rules/rule';
import { toChecked } from '../corpus/checked';
import type { WordLayer } from '../corpus/layers';
import { fixedTags, toTagged, standingTag, type Sentence, type TaggedSentence } from '../corpus/sentence';
import type { Tagset } from '../corpus/tagset';
import { readCachedModel } from '../storage/models';
import { readParts } from '../storage/read';
import type { ModelRow } from '../storage/rows';
import type { FeatureUse, LayerSuggestions } from '../tagging/layers/types';
import type { Attempt } from '../tagging/morphology/analyser';
import type { Analysis, VerbGroup } from '../tagging/morphology/morphology';
import { defaultVerbGroups } from '../tagging/morphology/verb-groups';
import type { Explanation, Suggestion } from '../tagging/tagger';
import { SETUP_PARTS, setupOf } from '../project/tagger-setup';
import type { AuditDraw } from '../project/audit';
import type { CheckTotals } from '../project/word-checker';
import { decidedSince } from './decided-since';
import type { CheckAnswer, CheckRequest, LiveChecker, ProjectNow } from './live-checker';
import { Suggester } from './suggester';

/** What one edit takes from the goal corpus and adds to it. */
export interface GoalChange {
  ids: string[];
  forget: TaggedSentence[];
  learn: TaggedSentence[];
}

export interface LoadedModel {
  /** -1 when there was no model to load. */
  clock: number;
  standIn: boolean;
}

interface ReadModel {
  row?: ModelRow;
  /** Absent if the row is, or cannot be read. */
  cached?: Suggester;
}

export interface SentenceSuggestions {
  suggestions: Suggestion[];
  /** The tags that it would give without the linguist's fixed points. */
  unaided: string[];
  /** For the tags that are shown: a stored tag unless it is projected, and otherwise the suggestion. */
  layers: LayerSuggestions;
  /** How many tokens the tagger has learned from. */
  learnedTokens: number;
}

function asShown(sentence: Sentence, suggestions: readonly Suggestion[]): TaggedSentence {
  const tags = sentence.tokens.map((token, at) => standingTag(token) ?? suggestions[at].tag);
  return { ...toTagged(sentence), tags };
}

function answerWaitingCalls(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** The tagger that answers the table. It learns online, and takes over each relearned model without losing a change. */
export class LiveTagger {
  private suggester?: Suggester;
  private checker?: LiveChecker;
  private ahead?: { projectId: string; reading: Promise<ReadModel> };
  private ownRules?: readonly Rule[];
  /** The changes that the next model may lack, with the clocks at which they were stored. */
  private readonly journal = new Map<number, { change: GoalChange; clock: number }>();

  /** Begins the first `load`, before the page knows enough of the project to ask for it. */
  async readAhead(projectId: string): Promise<void> {
    this.ahead = { projectId, reading: this.read(projectId) };
    await this.ahead.reading;
  }

  /** Takes over the cached model, or `given`. A missing or corrupt one leaves a tagger that has learned nothing. */
  async load(projectId: string, given?: ModelRow): Promise<LoadedModel> {
    const ahead = this.ahead?.projectId === projectId && !given ? this.ahead.reading : undefined;
    this.ahead = undefined;
    const { row, cached } = await (ahead ?? this.read(projectId, given));
    const suggester = cached ?? Suggester.train({ goal: [] }, setupOf(await readParts(projectId, SETUP_PARTS)), []);
    const clock = row && cached ? row.clock : -1;
    const [missed, { ownRules }] = await Promise.all([
      cached ? decidedSince(projectId, clock) : [],
      readParts(projectId, ['ownRules']),
    ]);

    // Nothing waits from here on, so no change can slip between the two models.
    this.suggester = suggester;
    suggester.tagger.setOwnRules(this.ownRules ?? ownRules);
    for (const [ticket, entry] of this.journal) if (entry.clock <= clock) this.journal.delete(ticket);
    const changes = [...this.journal.values()].map(({ change }) => change);
    const taught = new Set(changes.flatMap(({ ids }) => ids));
    for (const sentence of missed) if (!taught.has(sentence.id)) suggester.tagger.learn(toChecked(sentence));
    changes.forEach((change) => this.apply(change));
    this.checker?.setSource(suggester);
    return { clock, standIn: row?.standIn ?? false };
  }

  teach(ticket: number, change: GoalChange): void {
    this.journal.set(ticket, { change, clock: Infinity });
    this.apply(change);
  }

  settle(ticket: number, clock: number): void {
    const entry = this.journal.get(ticket);
    if (entry) entry.clock = clock;
  }

  setOwnRules(rules: readonly Rule[]): void {
    this.ownRules = rules;
    this.suggester?.tagger.setOwnRules(rules);
  }

  suggest(sentences: Sentence[]): SentenceSuggestions[] {
    const suggester = this.loaded();
    return sentences.map((sentence) => {
      const suggestions = suggester.suggest(sentence);
      const unaided = fixedTags(sentence).some((tag) => tag !== undefined)
        ? suggester.tagger.tag({ ...suggester.toTag(sentence), fixed: undefined })
        : suggestions.map(({ tag }) => tag);
      const { layers, tokenCount } = suggester.tagger;
      return {
        suggestions,
        unaided,
        layers: layers.suggest(asShown(sentence, suggestions), suggestions),
        learnedTokens: tokenCount,
      };
    });
  }

  explain(sentence: Sentence, at: number): Explanation {
    return this.loaded().tagger.explain(this.loaded().toTag(sentence), at);
  }

  /** Why the word has its suggestion in each layer that is on. */
  explainLayers(sentence: Sentence, at: number): Partial<Record<WordLayer, string>> {
    const suggester = this.loaded();
    const suggestions = suggester.suggest(sentence);
    return suggester.tagger.layers.explain(asShown(sentence, suggestions), at, suggestions);
  }

  async check(request: CheckRequest): Promise<CheckAnswer> {
    return (await this.loadedChecker()).ask(request);
  }

  async scoreSome(project: ProjectNow): Promise<CheckTotals | undefined> {
    return (await this.loadedChecker()).scoreSome(project);
  }

  async drawAudit(project: ProjectNow, size: number, seed: number): Promise<AuditDraw> {
    return (await this.loadedChecker()).draw(project, size, seed);
  }

  featureInventory(): FeatureUse[] {
    return this.loaded().tagger.layers.featureInventory();
  }

  /** Nothing, when the project has no roots or affix rules. */
  analyse(sentence: TaggedSentence, at: number): { analyses: Analysis[]; group?: VerbGroup } | undefined {
    const { morphology } = this.loaded().tagger;
    if (!morphology.hasTables) return undefined;
    const group = morphology.verbGroups(sentence).find(({ members }) => members.includes(at));
    return { analyses: morphology.analyse(sentence.forms[at]), group };
  }

  tryWord(form: string): { analyses: Analysis[]; attempts: Attempt[] } {
    const { morphology } = this.loaded().tagger;
    return { analyses: morphology.analyse(form), attempts: morphology.tryWord(form) };
  }

  defaultVerbGroups(tagset: Tagset): VerbGroupSettings {
    return defaultVerbGroups(tagset);
  }

  private async read(projectId: string, given?: ModelRow): Promise<ReadModel> {
    const row = given ?? (await readCachedModel(projectId));
    return { row, cached: row && (await Suggester.load(row, this.suggester && answerWaitingCalls)) };
  }

  private apply({ forget, learn }: GoalChange): void {
    const tagger = this.suggester?.tagger;
    const unmatched = new Set(learn);
    for (const before of forget) {
      const words = before.forms.join('\t');
      const after = [...unmatched].find(({ forms }) => forms.join('\t') === words);
      if (after && unmatched.delete(after)) tagger?.revise(before, after);
      else tagger?.unlearn(before);
    }
    for (const sentence of unmatched) tagger?.learn(sentence);
  }

  private async loadedChecker(): Promise<LiveChecker> {
    const { LiveChecker } = await import('./live-checker');
    return (this.checker ??= new LiveChecker(this.loaded()));
  }

  private loaded(): Suggester {
    if (!this.suggester) throw new Error('The tagger has not loaded yet.');
    return this.suggester;
  }
}
