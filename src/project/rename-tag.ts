import type { BrillFiles } from '../rules/brill-files';
import type { DictionaryEntry } from '../corpus/word-lists';
import type { Resources } from '../tagging/resources';
import type { Rule } from '../rules/rule';
import { namesTag } from '../rules/tags';
import type { Sentence } from '../corpus/sentence';
import type { Tagset } from '../corpus/tagset';

/** Gives a tag its new name, and any other tag its own. */
export type Renaming = (tag: string) => string;

function renameAll(tags: readonly string[], rename: Renaming): string[] {
  return [...new Set(tags.map(rename))];
}

/** The same object when nothing in it changes. */
export function renameInSentence<S extends Sentence>(sentence: S, rename: Renaming): S {
  const tokens = sentence.tokens.map((token) =>
    token.tag === undefined || rename(token.tag) === token.tag ? token : { ...token, tag: rename(token.tag) },
  );
  return tokens.every((token, at) => token === sentence.tokens[at]) ? sentence : { ...sentence, tokens };
}

/** A tag renamed to one that exists is merged into it, and that one's definition stays. */
export function renameInTagset(tagset: Tagset, rename: Renaming): Tagset {
  const names = new Set(tagset.tags.map((tag) => tag.name));
  const tags = tagset.tags
    .filter(({ name }) => rename(name) === name || !names.has(rename(name)))
    .map((tag) => ({ ...tag, name: rename(tag.name) }));
  const { noun, properNoun } = tagset;
  return { tags, noun: noun && rename(noun), properNoun: properNoun && rename(properNoun) };
}

function renameInRule(rule: Rule, rename: Renaming): Rule {
  const conditions = rule.conditions.map((condition) =>
    namesTag(condition) && condition.value !== null ? { ...condition, value: rename(condition.value) } : condition,
  );
  return { ...rule, from: renameAll(rule.from, rename), to: rename(rule.to), conditions };
}

function renameInEntries(entries: DictionaryEntry[], rename: Renaming): DictionaryEntry[] {
  return entries.map((entry) => ({ ...entry, tags: renameAll(entry.tags, rename) }));
}

export function renameInBrillFiles(brill: BrillFiles, rename: Renaming): BrillFiles {
  return {
    lexicon: renameInEntries(brill.lexicon, rename),
    lexicalRules: brill.lexicalRules.map((rule) => renameInRule(rule, rename)),
    contextualRules: brill.contextualRules.map((rule) => renameInRule(rule, rename)),
    bigrams: brill.bigrams,
  };
}

export function renameInResources(resources: Resources, rename: Renaming): Resources {
  const inRules = (rules: Rule[]): Rule[] => rules.map((rule) => renameInRule(rule, rename));
  const inRows = <Row extends { tag: string }>(rows: Row[]): Row[] =>
    rows.map((row) => ({ ...row, tag: rename(row.tag) }));
  const { brill, verbGroups } = resources;
  return {
    dictionary: renameInEntries(resources.dictionary, rename),
    ownRules: inRules(resources.ownRules),
    rejectedRules: inRules(resources.rejectedRules),
    brill: brill && renameInBrillFiles(brill, rename),
    roots: inRows(resources.roots),
    affixes: inRows(resources.affixes),
    morphemes: inRows(resources.morphemes),
    verbGroups: verbGroups && {
      main: renameAll(verbGroups.main, rename),
      copula: renameAll(verbGroups.copula, rename),
      auxiliary: renameAll(verbGroups.auxiliary, rename),
      passedOver: renameAll(verbGroups.passedOver, rename),
      direction: verbGroups.direction,
    },
  };
}
