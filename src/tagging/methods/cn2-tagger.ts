import { Attributes, type Case } from '../cn2/attributes';
import type { Cn2Rule, Cn2RuleSet } from '../cn2/rules';
import { cn2RuleInWords } from '../cn2/wording';
import type { Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import { favouring, weightOf, type Distribution } from '../tables/distribution';
import { ALL_STAGES, type InitialTaggers } from './initial';
import type { SentenceTagger, Query, Trace, Prediction } from './sentence-tagger';

/** The share of the belief that goes to a rule's choice, whatever the HMM says. Not known to be tuned. */
const CN2_TRUST = 0.2;

interface ReadyRule {
  rule: Cn2Rule;
  index: number;
  /** The attribute of each of its tests. */
  columns: number[];
}

/** Each word's candidate tags form its ambiguity scheme, and the scheme's CN2 rules choose among them. */
export class Cn2Tagger implements SentenceTagger {
  private readonly attributes: Attributes;
  private readonly byScheme = new Map<string, ReadyRule[]>();

  constructor(
    private readonly statistics: Statistics,
    private readonly initial: InitialTaggers,
    sets: readonly Cn2RuleSet[],
  ) {
    const { list } = (this.attributes = new Attributes(statistics));
    for (const { scheme, rules } of sets) {
      const ready = rules.map((rule, index) => ({
        rule,
        index,
        columns: rule.tests.map((test) =>
          list.findIndex(({ kind, extent }) => kind === test.kind && extent === test.extent),
        ),
      }));
      this.byScheme.set(scheme.map((name) => statistics.tags.id(name)).join(), ready);
    }
  }

  decide(query: Query, trace?: Trace): Prediction {
    const { statistics, initial } = this;
    const guesses = initial.start(query, ALL_STAGES);
    const tags = initial.lookUp(query, trace);
    for (const item of this.attributes.cases(query.words, guesses)) {
      const { position } = item;
      if (query.fixed[position] !== NO_TAG) continue;
      const fired = this.ruleFor(item);
      const lookedUp = tags[position];
      tags[position] = fired ? statistics.tags.id(fired.rule.tag) : item.fallback;
      if (trace?.position !== position) continue;
      if (fired) this.record(trace, item, fired);
      else {
        if (item.fallback !== lookedUp) initial.start(query, ALL_STAGES, trace);
        trace.steps.push({ stage: 'no-cn2-rule', tag: statistics.tags.name(item.fallback) });
      }
    }
    const beliefs = (): Distribution[] =>
      statistics.decoder
        .marginals(initial.columns(query))
        .map((belief, at) => (weightOf(belief, tags[at]) > 0.5 ? belief : favouring(belief, tags[at], CN2_TRUST)));
    return { tags, beliefs };
  }

  private ruleFor({ scheme, values }: Case): ReadyRule | undefined {
    const rules = this.byScheme.get(scheme.join()) ?? [];
    const matches = ({ rule, columns }: ReadyRule): boolean =>
      columns.length > 0 && rule.tests.every((test, at) => values[columns[at]] === test.value);
    const fired = this.statistics.setup.settings.cn2.ordered ? rules.find(matches) : strongest(rules.filter(matches));
    return fired ?? rules.find(({ columns }) => columns.length === 0);
  }

  private record({ steps }: Trace, { scheme }: Case, { rule, index }: ReadyRule): void {
    const { tags, setup } = this.statistics;
    const wording = cn2RuleInWords(rule, setup.tagset);
    steps.push({ stage: 'cn2', scheme: scheme.map((tag) => tags.name(tag)), index, wording, tag: rule.tag });
  }
}

/** Unordered rules that all match pool their counts. This is the first of those for the tag that wins. */
function strongest(matching: readonly ReadyRule[]): ReadyRule | undefined {
  const pooled = new Map<string, number>();
  for (const { tag, count } of matching.flatMap(({ rule }) => rule.counts))
    pooled.set(tag, (pooled.get(tag) ?? 0) + count);
  const support = ({ rule }: ReadyRule): number => pooled.get(rule.tag) ?? 0;
  return matching.toSorted((one, other) => support(other) - support(one)).at(0);
}
