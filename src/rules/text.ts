// The text form of the linguist's own rules, a rule a line:
//   NN or JJ -> VV if word is unknown and word ends with te and previous tag is PR
import { parseContextualRule, parseLexicalRule } from './brill-notation';
import { InputError, type Problem } from '../corpus/problem';
import type { Condition, Rule } from './rule';
import { parseRuleLine } from './parser';
import { ANY_TAG, EDGE, PHRASES, VALUE } from './phrases';

const PLAIN_VALUE = /^(?![-=])[\p{L}\p{M}\p{N}$'’_.+:=/|-]+(?<![-=])$/u;
const RESERVED = new RegExp(`^(${ANY_TAG}|${EDGE}|unknown|reduplicated|capitali[sz]ed|becomes|and|or|if|when)$`, 'i');
const ARROW = /->|→|\sbecomes\s/;

function valueText(value: string | null): string {
  if (value === null) return EDGE;
  return PLAIN_VALUE.test(value) && !RESERVED.test(value) ? value : JSON.stringify(value);
}

function placed(subject: string, offsets: readonly number[]): string {
  const distances = offsets.map((offset) => (offset > 0 ? `+${offset}` : offset)).join(' or ');
  if (distances === '0') return subject;
  if (distances === '-1') return `previous ${subject}`;
  return distances === '+1' ? `next ${subject}` : `${subject} at ${distances}`;
}

function conditionText({ feature, offsets, value }: Condition): string {
  const { subject, predicates } = PHRASES[feature];
  return `${placed(subject, offsets)} ${predicates[0].replace(VALUE, () => valueText(value))}`;
}

export function ruleText({ from, to, conditions, scope }: Rule): string {
  const change = `${from.length === 0 ? ANY_TAG : from.map(valueText).join(' or ')} -> ${valueText(to)}`;
  const clauses = [...(scope === 'unknown' ? ['word is unknown'] : []), ...conditions.map(conditionText)];
  return clauses.length === 0 ? change : `${change} if ${clauses.join(' and ')}`;
}

export function rulesText(rules: readonly Rule[]): string {
  return rules.map((rule) => `${ruleText(rule)}\n`).join('');
}

function parseLine(line: string): Rule {
  const inBrillNotation = ARROW.test(line) ? undefined : (parseContextualRule(line) ?? parseLexicalRule(line));
  return inBrillNotation ?? parseRuleLine(line);
}

/** Reads a rule from each line, and names the lines that `parse` refuses. */
export function parseByLine(text: string, parse: (line: string) => Rule | undefined): ParsedRules {
  const parsed: ParsedRules = { rules: [], problems: [] };
  text.split(/\r\n|[\r\n]/).forEach((line, at) => {
    try {
      const rule = line.trim() === '' ? undefined : parse(line.trim());
      if (rule) parsed.rules.push(rule);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      parsed.problems.push({ line: at + 1, message: error.message });
    }
  });
  return parsed;
}

export interface ParsedRules {
  rules: Rule[];
  /** One for each line that gave no rule. */
  problems: Problem[];
}

/** Takes the text form and Brill's notation, mixed freely. A line that starts with `#` is a comment. */
export function parseRules(text: string): ParsedRules {
  return parseByLine(text, (line) => (line.startsWith('#') ? undefined : parseLine(line)));
}
