import { featureName, splitFeatures } from '../../corpus/features';
import { REACH } from './agreement';
import type { Bundle, BundleCounts } from './bundle-counts';
import { listedBundles } from './features-question';
import type { Sources } from './sources';
import { totalOf } from './tally';
import { howOften, quoted } from './wording';
import type { LayerWord } from './words';

const LONGEST_AFFIX = 5;

function having({ text }: Bundle): string {
  return text === '' ? 'no features' : 'these features';
}

/** The start or end of the word that best foretells the bundle among the known forms with its tag. */
function affixReason(counts: BundleCounts, { spelling, tag }: LayerWord, bundle: Bundle): string | undefined {
  const { byForm } = counts.of(tag);
  const forms = [...byForm.keys()].filter((form) => byForm.of(form).size > 0);
  const letters = [...spelling.folded];
  const foretells = (matching: string[]): [number, number] => {
    const alike = matching.filter((form) => byForm.of(form).has(bundle)).length;
    return [alike, alike / (matching.length + 2)];
  };
  let [, best] = foretells(forms);
  let reason: string | undefined;
  for (let length = 1; length <= Math.min(LONGEST_AFFIX, letters.length - 1); length++) {
    const [start, end] = [letters.slice(0, length).join(''), letters.slice(-length).join('')];
    const groups = [
      { affix: `ending in ${quoted(`-${end}`)}`, matching: forms.filter((form) => form.endsWith(end)) },
      { affix: `starting with ${quoted(`${start}-`)}`, matching: forms.filter((form) => form.startsWith(start)) },
    ];
    for (const { affix, matching } of groups) {
      const [alike, share] = foretells(matching);
      if (share <= best) continue;
      best = share;
      const verb = alike === 1 ? 'has' : 'have';
      reason = `Of the known ${tag} forms ${affix}, ${alike} of ${matching.length} ${verb} ${having(bundle)}.`;
    }
  }
  return reason;
}

/** What speaks for a bundle in the word itself. */
export function ownReason(counts: BundleCounts, sources: Sources, word: LayerWord, bundle: Bundle): string {
  const { spelling, tag } = word;
  const seen = counts.of(tag).byForm.of(spelling.folded);
  const uses = seen.get(bundle);
  if (uses) return `As ${tag}, ${quoted(spelling.form)} has had ${having(bundle)} ${howOften(uses, totalOf(seen))}.`;

  const listed = listedBundles(sources, word);
  const isPart = (text: string): boolean => counts.bundle(text).parts.every((part) => bundle.parts.includes(part));
  const [entry, analysis] = [listed.dictionary.find(isPart), listed.analyser.find(isPart)];
  if (entry) return `The dictionary gives ${entry}.`;
  if (analysis) return `The affix rules give ${analysis}.`;

  const ofTag = counts.byTag.of(tag);
  const often = `Words tagged ${tag} have had ${having(bundle)} ${howOften(ofTag.get(bundle) ?? 0, totalOf(ofTag))}.`;
  const opening =
    seen.size > 0 ? 'The form has had other features, which fit these neighbours less well.' : 'A new form.';
  return `${opening} ${affixReason(counts, word, bundle) ?? often}`;
}

/** The nearest word that shares what `bundle` has and `rival` lacks. */
export function agreementReason(
  words: readonly LayerWord[],
  bundles: readonly (Bundle | undefined)[],
  position: number,
  [bundle, rival]: [Bundle, Bundle],
): string {
  const telling = splitFeatures(bundle.text).filter((feature) => !splitFeatures(rival.text).includes(feature));
  for (let distance = 1; distance <= REACH; distance++) {
    for (const at of [position - distance, position + distance]) {
      const shared = splitFeatures(bundles[at]?.text ?? '').filter((feature) => telling.includes(feature));
      if (shared.length === 0) continue;
      return `It agrees with ${quoted(words[at].spelling.form)} in ${shared.map(featureName).join(' and ')}.`;
    }
  }
  return "The neighbours' features speak for it.";
}
