// Spreadsheet libraries give a cell's value, but a linguist means what the cell shows: 007, 50%, 3-Mar or 10:30.
import { format } from 'numfmt';

const DAYS_FROM_1900_TO_1904 = 1462;
const DAYS_FROM_1900_TO_1970 = 25569;
const SECONDS_A_DAY = 86_400;

/** What a number format shows of a date or time. numfmt's own answer takes the minutes of `mm:ss` for a month. */
export function kindOfFormat(pattern: string): 'date' | 'time' | undefined {
  const codes = pattern.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm|a\/p|e[+-]/gi, '');
  if (/[dye]|mmm/i.test(codes)) return 'date';
  if (/[hs]|\[m/i.test(codes)) return 'time';
  return /m/i.test(codes) ? 'date' : undefined;
}

/** A date, a time or a duration in ISO 8601, as days from 1900. A sheet has no time zones. */
function serialOf(iso: string): number {
  const duration = /^(-?)P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/.exec(iso);
  const moment = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d+):(\d\d)(?::([\d.]+))?)?(?:Z|[+-][\d:]+)?$/.exec(iso);
  const [hours, minutes, seconds] = (duration?.slice(3) ?? moment?.slice(2) ?? [NaN]).map((part) => Number(part ?? 0));
  const time = (hours * 3600 + minutes * 60 + seconds) / SECONDS_A_DAY;
  if (duration) return (duration[1] ? -1 : 1) * (Number(duration[2] ?? 0) + time);
  return time + (moment?.[1] ? Date.parse(moment[1]) / 1000 / SECONDS_A_DAY + DAYS_FROM_1900_TO_1970 : 0);
}

function formatted(pattern: string, value: number | string, otherwise: string): string {
  try {
    return format(pattern, value, { nbsp: false });
  } catch {
    return otherwise;
  }
}

export function shownText(text: string, pattern: string): string {
  return pattern !== '@' && pattern.includes('@') ? formatted(pattern, text, text) : text;
}

/** `value` is a number as the file spells it, or with `isIso` a date. Old Mac workbooks count days from 1904. */
export function shownNumber(
  value: string,
  pattern: string,
  { isIso, from1904 }: { isIso: boolean; from1904: boolean },
): string {
  if (pattern === 'General' && (isIso || /^\d+$/.test(value))) return value;
  const number = isIso ? serialOf(value) : Number(value);
  if (!Number.isFinite(number)) return value;
  const kind = kindOfFormat(pattern);
  // numfmt counts a negative time back from midnight.
  if (kind === 'time' && number < 0 && !pattern.replace(/;@$/, '').includes(';'))
    return `-${formatted(pattern, -number, value.slice(1))}`;
  return formatted(pattern, number + (kind === 'date' && from1904 && !isIso ? DAYS_FROM_1900_TO_1904 : 0), value);
}
