import { isRejected, ruleKey } from '../../rules/rule';
import { ruleOfCn2 } from '../cn2/as-rule';
import { Attributes, type Case } from '../cn2/attributes';
import { induceRuleSets } from '../cn2/induce';
import { jackknife } from '../jackknife';
import { loadCn2Rules, saveCn2Rules } from '../model/rule-sections';
import { partOf } from '../progress';
import type { Example } from '../statistics';
import { Cn2Tagger } from './cn2-tagger';
import { ALL_STAGES } from './initial';
import { METHOD_LABELS } from './labels';
import type { Method } from './method';
import { freeQuery } from './sentence-tagger';

export const cn2: Method<'cn2'> = {
  name: 'cn2',
  ...METHOD_LABELS.cn2,
  initial: 'hmm',
  train({ model, initial, examples }, progress) {
    const { statistics } = model;
    const attributes = new Attributes(statistics);
    const observe = ({ words }: Example): Case[] =>
      attributes.cases(words, initial.start(freeQuery(words), ALL_STAGES));
    const cases = jackknife(statistics, examples, observe, partOf(progress, 0, 0.4));
    const sets = induceRuleSets({ examples, cases }, attributes, statistics, partOf(progress, 0.4, 1));
    // The words of a rejected rule pass to the later rules of its set.
    const rejected = new Set(statistics.setup.resources.rejectedRules.map(ruleKey));
    model.cn2 = sets
      .map(({ scheme, rules }) => ({
        scheme,
        rules: rules.filter((rule) => !isRejected(ruleOfCn2(rule, scheme), rejected)),
      }))
      .filter(({ rules }) => rules.length > 0);
  },
  save: saveCn2Rules,
  load: loadCn2Rules,
  createTagger: (model, { initial }) => new Cn2Tagger(model.statistics, initial, model.cn2),
};
