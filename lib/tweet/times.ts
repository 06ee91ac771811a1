import { DAY, HOUR, MINUTE } from "./zone";

export type DateOrder = "day-first" | "month-first";

/** A time as a file spells it. */
export interface WrittenTime {
  /** What the clock showed, in milliseconds, counted as if it were UTC. */
  clock: number;
  /** How far that clock was ahead of UTC, if the text says. */
  offset: number | null;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** Other abbreviations are not trusted: IST, BST and the like each name several zones. */
const ZONE_HOURS = new Map(
  Object.entries({ Z: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 }),
);

const TWITTER = /^\w{3} (\w{3}) +(\d\d?) (\d\d):(\d\d):(\d\d) (?:(\S+) )?(\d{4})$/;
const ISO = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d):(\d\d)(?:[.,](\d+))? ?(Z|[+-]\d\d:?\d\d)?$/;
const EPOCH = /^(\d{10}|\d{13}|\d{16}|\d{19})(?:[.,](\d+))?$/;
const COMPACT = /^(20\d{6})[T_ ]?(\d\d)(\d\d)(\d\d)?(Z?)$/;
const TIME_OF_DAY = /(?:^|[\sT,]+)(?:at )?(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\b\.?)?/i;
const DOTTED_TIME = /( \d\d?)\.(\d\d)(?:\.(\d\d))?$/;
const TRAILING_ZONE = /^\s*(?:UTC|GMT)?([+-]\d\d?(?::?\d\d)?)(?=$|\s)|^\s*([A-Z]{1,5})\b(?! [A-Z][a-z])/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const MONTH_NAME_FIRST = /^(\p{L}{3,})\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d{4})$/iu;
const MONTH_NAME_SECOND = /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-](\p{L}{3,})\.?,?[ /-](\d{4}|\d\d)$/iu;

/** The languages besides English whose names of months are read. No two give one name to different months. */
const MONTH_LANGUAGES = ["es", "pt", "fr", "de", "it", "nl", "id", "tr"];
let foreignMonths: Map<string, number> | undefined;

function listForeignMonths(): Map<string, number> {
  const formats = MONTH_LANGUAGES.flatMap((language) =>
    (["long", "short"] as const).map((month) => new Intl.DateTimeFormat(language, { month, timeZone: "UTC" })),
  );
  return new Map(
    formats.flatMap((format) =>
      MONTHS.map(
        (_, month) => [format.format(Date.UTC(2000, month)).toLowerCase().replace(".", ""), month + 1] as const,
      ),
    ),
  );
}

function monthOf(name: string): number {
  const lower = name.toLowerCase();
  return MONTHS.indexOf(lower.slice(0, 3)) + 1 || ((foreignMonths ??= listForeignMonths()).get(lower) ?? 0);
}

function yearOf(digits: string): number {
  return digits.length === 2 ? 2000 + Number(digits) : Number(digits);
}

/** Midnight of a date that exists, else NaN: `Date.UTC` alone would roll 31 April over into May. */
function midnight(year: number, month: number, day: number): number {
  if (year < 1900 || year > 2200 || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time : NaN;
}

function sinceMidnight(hour: number, minute: number, second: number, fraction: string | undefined): number {
  if (hour > 23 || minute > 59 || second > 60) return NaN;
  return hour * HOUR + minute * MINUTE + second * 1000 + (fraction ? Number(fraction.padEnd(3, "0").slice(0, 3)) : 0);
}

function offsetOf(zone: string | undefined): number | null {
  if (!zone) return null;
  if (zone === "+0000" || zone === "+00:00") return 0;
  const match = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone);
  if (!match) return ZONE_HOURS.has(zone) ? ZONE_HOURS.get(zone)! * HOUR : null;
  const size = Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE;
  return match[1] === "+" ? size : 0 - size;
}

function written(clock: number, offset: number | null): WrittenTime | null {
  return Number.isNaN(clock) ? null : { clock, offset };
}

function readDate(text: string, order: DateOrder | null): number {
  let match: RegExpExecArray | null;
  if ((match = YEAR_FIRST.exec(text))) {
    return midnight(Number(match[1]), Number(match[2] ?? match[4]), Number(match[3] ?? match[5]));
  }
  if ((match = YEAR_LAST.exec(text)) && match[0] === text) {
    const a = Number(match[1]);
    const b = Number(match[3]);
    const settled = order ?? (a > 12 || a === b ? "day-first" : b > 12 ? "month-first" : null);
    if (!settled) return NaN;
    return settled === "day-first" ? midnight(yearOf(match[4]!), b, a) : midnight(yearOf(match[4]!), a, b);
  }
  if ((match = MONTH_NAME_FIRST.exec(text))) return midnight(Number(match[3]), monthOf(match[1]!), Number(match[2]));
  if ((match = MONTH_NAME_SECOND.exec(text))) return midnight(yearOf(match[3]!), monthOf(match[2]!), Number(match[1]));
  return NaN;
}

/** The spellings of people and spreadsheets: a date, and a time of day with its zone before or after it. */
function readLoosely(text: string, order: DateOrder | null): WrittenTime | null {
  // Every spelling has a year, a month and a day, and most words and numbers that are tried here have not.
  if (!/\d\D+\d|^20\d{6}|^19\d{6}/.test(text)) return null;
  const plain = text
    .replace(/\s+/g, " ")
    .replace(/ de | à | às | um | pukul /g, " ")
    .replace(/ ?\([^()]*\)$/, "")
    .replace(/ [·•–@|-] /, " ")
    .replace(/^~ ?/, "")
    .replace(WEEKDAY, "")
    .replace(COMPACT, (_, date, hour, minute, second = "00", zone) => `${date} ${hour}:${minute}:${second}${zone}`)
    .replace(DOTTED_TIME, (_, hour: string, minute: string, second = "00") => `${hour}:${minute}:${second}`);
  const time = TIME_OF_DAY.exec(plain);
  if (!time) return written(readDate(plain, order), null);
  const rest = plain.slice(time.index + time[0].length);
  const zone = TRAILING_ZONE.exec(rest);
  const date = time.index > 0 ? plain.slice(0, time.index) : rest.slice(zone?.[0].length ?? 0).replace(/^[ ,]+/, "");
  const half = time[5]?.toLowerCase();
  const hour = half ? (Number(time[1]) % 12) + (half === "p" ? 12 : 0) : Number(time[1]);
  const clock = readDate(date, order) + sinceMidnight(hour, Number(time[2]), Number(time[3] ?? 0), time[4]);
  return written(clock, offsetOf(zone?.[1] ?? zone?.[2]));
}

const pairAt = (text: string, at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

const WHOLE_SECONDS = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:Z|\+00:00|\.000Z)?$/;

/** A fast path for the format of most large files. It allocates no substrings. */
function readWholeSeconds(text: string): WrittenTime | null {
  const date = midnight(pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8));
  return written(
    date + sinceMidnight(pairAt(text, 11), pairAt(text, 14), pairAt(text, 17), undefined),
    text.length > 19 ? 0 : null,
  );
}

const TWITTER_UTC = /^\w{3} [A-Z][a-z]{2} \d\d \d\d:\d\d:\d\d \+0000 \d{4}$/;
const TWITTER_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

/** A fast path for the format of API v1.1. */
function readTwitterUtc(text: string): WrittenTime | null {
  const month = TWITTER_MONTHS.indexOf(text.slice(4, 7)) / 3 + 1;
  const date = midnight(pairAt(text, 26) * 100 + pairAt(text, 28), month, pairAt(text, 8));
  return written(date + sinceMidnight(pairAt(text, 11), pairAt(text, 14), pairAt(text, 17), undefined), 0);
}

/** Reads a date and time, or gives null. With no `order`, 03/04/2020 is not guessed at. */
export function readTime(text: string, order: DateOrder | null = null): WrittenTime | null {
  if (text.length > 80) return null;
  if (WHOLE_SECONDS.test(text)) return readWholeSeconds(text);
  if (TWITTER_UTC.test(text)) return readTwitterUtc(text);
  let match: RegExpExecArray | null;
  if ((match = ISO.exec(text))) {
    const date = midnight(+match[1]!, +match[2]!, +match[3]!);
    return written(date + sinceMidnight(+match[4]!, +match[5]!, +match[6]!, match[7]), offsetOf(match[8]));
  }
  if ((match = TWITTER.exec(text))) {
    const date = midnight(+match[7]!, monthOf(match[1]!), +match[2]!);
    return written(date + sinceMidnight(+match[3]!, +match[4]!, +match[5]!, undefined), offsetOf(match[6]));
  }
  if ((match = EPOCH.exec(text))) {
    // Seconds, milliseconds, microseconds or nanoseconds: the number of digits tells which.
    const whole = match[1]!;
    const clock = Number((whole + (match[2] ?? "") + "000").slice(0, 13));
    return clock < Date.UTC(2100, 0) ? { clock, offset: 0 } : null;
  }
  // A spreadsheet's day number, between 2000 and 2099.
  if (/^\d{5}([.,]\d+)?$/.test(text)) {
    const days = Number(text.replace(",", "."));
    return days >= 36526 && days < 73051
      ? { clock: Math.round(((days - 25569) * DAY) / 1000) * 1000, offset: null }
      : null;
  }
  // Some exports put JSON's quotes inside the cell.
  return /^(["']).+\1$/.test(text) ? readTime(text.slice(1, -1), order) : readLoosely(text, order);
}

/** The instant that a text names, in UTC if it has no offset. */
export function readInstant(text: string, order: DateOrder | null = null): number | null {
  const time = readTime(text, order);
  return time && time.clock - (time.offset ?? 0);
}

/** Whether the text starts like 03/04/2020, which is one date in London and another in New York. */
export function needsDateOrder(text: string): boolean {
  return YEAR_LAST.test(text);
}
