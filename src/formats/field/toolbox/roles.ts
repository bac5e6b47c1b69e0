// Markers are the user's own, so their roles are found by the order and the contents of the lines as well as by name.
import type { Layer } from '../../../corpus/layers';
import { isBound } from '../morphemes';
import type { NamedTier, RoleChooser } from '../role-chooser';
import { hintOf, type Hint } from '../tier-names';
import { areAlike, areReferences, areSingleWords, areTags, SAMPLE_SIZE, shareOf, usefulness } from '../tier-values';
import { itemsOf } from './align';
import type { Field } from './fields';

export interface Marker extends NamedTier {
  hint: Hint | undefined;
  /** Where its fields with a value stand among all the fields. */
  positions: number[];
}

export interface MarkerRoles {
  title?: Marker;
  reference?: Marker;
  speaker?: Marker;
  translation?: Marker;
  text?: Marker;
  word?: Marker;
  morpheme?: Marker;
  onWords: Partial<Record<Layer, Marker>>;
  onMorphemes: Partial<Record<Layer, Marker>>;
}

export function collectMarkers(fields: readonly Field[]): Marker[] {
  const markers = new Map<string, Marker>();
  fields.forEach(({ marker: name, value }, at) => {
    const marker = markers.get(name) ?? { name, hint: hintOf(name), values: [], positions: [] };
    markers.set(name, marker);
    if (value.trim() === '') return;
    marker.values.push(value.trim());
    marker.positions.push(at);
  });
  return [...markers.values()];
}

/** The most lines that one group is taken to have. */
const GROUP_LINES = 8;

/** The first lines of `lower`, each with the line of `upper` that stands above it in the same group. */
function linePairs(fields: readonly Field[], lower: Marker, upper: Marker): [lower: Field, upper: Field][] {
  return lower.positions.slice(0, SAMPLE_SIZE).flatMap((at): [Field, Field][] => {
    const before = fields.slice(Math.max(0, at - GROUP_LINES), at);
    const above = before.findLast(({ marker }) => marker === upper.name || marker === lower.name);
    return above?.marker === upper.name ? [[fields[at], above]] : [];
  });
}

export function findRoles(
  fields: readonly Field[],
  markers: readonly Marker[],
  chooser: RoleChooser<Marker>,
): MarkerRoles {
  const allItems = (marker: Marker): string[] =>
    marker.values.slice(0, SAMPLE_SIZE).flatMap((value) => value.split(/\s+/));
  const sharePaired = (lower: Marker, upper: Marker): number =>
    linePairs(fields, lower, upper).length / Math.max(1, Math.min(SAMPLE_SIZE, lower.positions.length));
  /** How often the two lines have as many items as each other. */
  const agreement = (lower: Marker, upper: Marker | undefined): number =>
    upper
      ? sharePaired(lower, upper) *
        shareOf(linePairs(fields, lower, upper), ([one, other]) => itemsOf(one).length === itemsOf(other).length)
      : 0;
  const spells = (lower: Marker, upper: Marker): boolean =>
    areAlike(linePairs(fields, lower, upper).map(([one, other]) => [one.value, other.value]));
  const named = (hint: Hint) => (marker: Marker) => (marker.hint === hint ? marker.values.length : 0);
  const isFree = ({ hint, values }: Marker): boolean =>
    hint === undefined && values.length > 0 && !areReferences(values);
  const mayBeLine = (marker: Marker): boolean => isFree(marker) || /^(text|word|phonetic)$/.test(marker.hint ?? '');

  const morpheme = chooser.take('morpheme', markers, (marker) => {
    const isDivided =
      isFree(marker) && allItems(marker).some((item) => /\p{L}/u.test(item) && (isBound(item) || /.-./.test(item)));
    const isUnderWords =
      isDivided && markers.some((upper) => upper !== marker && mayBeLine(upper) && spells(marker, upper));
    return named('morpheme')(marker) || (isUnderWords ? 0.5 : 0);
  });
  const word = chooser.take('word', markers, (marker) => {
    if (!morpheme) {
      const isGlossed = markers.some(
        (lower) => /^(gloss|tag)$/.test(lower.hint ?? '') && agreement(lower, marker) > 0.5,
      );
      if (!mayBeLine(marker)) return 0;
      return (isGlossed ? 2 : 0) + (marker.hint === 'word' ? 3 : marker.hint === 'text' ? 1 : 0);
    }
    if (!mayBeLine(marker) || sharePaired(morpheme, marker) < 0.5) return 0;
    const isJustAbove = shareOf(morpheme.positions, (at) => fields[at - 1]?.marker === marker.name);
    return (marker.hint || spells(morpheme, marker) ? 1 : 0) * (sharePaired(morpheme, marker) + isJustAbove);
  });
  const units = word ?? morpheme;
  const text = chooser.take('text', markers, (marker) => {
    if (units) return word ? 0 : named('text')(marker);
    return isFree(marker) && !areSingleWords(marker.values) ? marker.values.length : 0;
  });

  const roles: MarkerRoles = { word, morpheme, text, onWords: {}, onMorphemes: {} };
  const isOnWords = (marker: Marker): boolean =>
    !morpheme || agreement(marker, word) > agreement(marker, morpheme) || (/^w/.test(marker.name) && !!word);
  for (const [layers, upper] of [
    [roles.onWords, word],
    [roles.onMorphemes, morpheme],
  ] as const) {
    if (!upper) continue;
    const candidates = markers.filter((marker) => isOnWords(marker) === (upper === word));
    const isUnnamed = (marker: Marker): boolean =>
      isFree(marker) && agreement(marker, upper) >= 0.8 && !spells(marker, upper);
    layers.tag = chooser.take(
      'tag',
      candidates,
      (marker) => named('tag')(marker) || (isUnnamed(marker) && areTags(allItems(marker)) ? 0.5 : 0),
    );
    layers.lemma = chooser.take('lemma', candidates, named('lemma'));
    layers.features = chooser.take('features', candidates, named('features'));
    layers.gloss = chooser.take('gloss', candidates, (marker) =>
      named('gloss')(marker) ? usefulness(marker) : isUnnamed(marker) ? 0.5 : 0,
    );
  }

  const lineCount = (units ?? text)?.values.length ?? 0;
  const isCommon = (marker: Marker): boolean => marker.values.length > lineCount / 5;
  roles.translation = chooser.take('translation', markers, (marker) => {
    if (marker.values.length > 0 && (marker.hint === 'translation' || marker.hint === 'language'))
      return usefulness(marker);
    const isProse = isFree(marker) && isCommon(marker) && marker.positions[0] > ((units ?? text)?.positions[0] ?? 0);
    return isProse && !areSingleWords(marker.values) && !(units && spells(marker, units)) ? 0.5 : 0;
  });
  roles.speaker = chooser.take('speaker', markers, named('speaker'));
  // Some files number their morphemes in \id, which then stands inside every group.
  const isHeading = (marker: Marker): boolean => marker.positions[0] < ((units ?? text)?.positions[0] ?? 0);
  roles.reference = chooser.take('reference', markers, (marker) => {
    if (!isHeading(marker)) return 0;
    if (marker.name === 'id') return marker.values.length > Math.max(1, lineCount / 2) ? 0.6 : 0;
    return (
      named('reference')(marker) ||
      (marker.hint === undefined && isCommon(marker) && areReferences(marker.values) ? 0.5 : 0)
    );
  });
  roles.title = chooser.take('title', markers, (marker) => {
    return marker.name === 'id' && (isHeading(marker) || !isCommon(marker)) ? 2 : Math.sign(named('title')(marker));
  });
  return roles;
}
