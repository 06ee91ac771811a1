// Formats values for display. The interface is in English, so numbers and names are too, whatever the locale.
import type { ColumnType } from "@/lib/analyses/analysis";
import type { Value } from "@/lib/dataset/sql";

const UNKNOWN = "Unknown";
const NOT_SCORED = "Not scored";
export const WEEKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const decimal = new Intl.NumberFormat("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export const formatCount = (count: number): string => whole.format(count);
export const formatDecimal = (value: number): string => decimal.format(value);
const significant = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** A figure of unknown scale, such as the mean of a user's own column: whole from 100 up, and else to three digits. */
export const formatNumber = (value: number): string =>
  Number.isInteger(value) || Math.abs(value) >= 100 ? formatCount(value) : significant.format(value);
export const formatCompact = (count: number): string =>
  Math.abs(count) < 10_000 ? count.toLocaleString("en") : compact.format(count);

/** Formats a share as a percentage. Values near 0 or 1 are never rounded to "0%" or "100%". */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share < 1 && share > 0.999) return ">99.9%";
  return `${(share * 100).toFixed(share === 0 || share === 1 || (share >= 0.0995 && share < 0.99) ? 0 : 1)}%`;
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}

export const formatHour = (hour: number): string => `${String(hour).padStart(2, "0")}:00`;

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Formats `2020-06`, `2020-06-01` or `2020-06-01T14:00`, for example as "1 Jun 2020, 14:00". */
export function formatPeriod(period: string, withYear = true): string {
  const [year, month, day, ...time] = period.split(/[-T ]/);
  const date = [day && Number(day), MONTHS[Number(month) - 1], (withYear || !day) && year].filter(Boolean).join(" ");
  return time.length > 0 ? `${date}, ${time.join("-")}` : date;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

/** The local time in a zone at an instant, as `2020-06-01T14:30`. */
export function wallTime(instant: string | number, zone: string): string {
  if (!clocks.has(zone))
    clocks.set(zone, new Intl.DateTimeFormat("sv", { timeZone: zone, dateStyle: "short", timeStyle: "short" }));
  return clocks.get(zone)!.format(new Date(instant)).replace(" ", "T");
}

export const formatDay = (instant: string | number, zone: string): string =>
  formatPeriod(wallTime(instant, zone).slice(0, 10));

/** `injured_or_dead_people` as "Injured or dead people". */
export function humanise(name: string): string {
  const spaced = name.replaceAll("_", " ");
  return /\p{Lu}/u.test(spaced) ? spaced : spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

const languageNames = new Intl.DisplayNames("en", { type: "language" });
const countryNames = new Intl.DisplayNames("en", { type: "region" });
/** Twitter's special language codes, for tweets whose language cannot be detected. */
const NOT_LANGUAGES = new Map(
  Object.entries({
    und: "Undetermined",
    qam: "Only mentions",
    qct: "Only cashtags",
    qht: "Only hashtags",
    qme: "Only media",
    qst: "Very short text",
    zxx: "No text",
    art: "Only emoji",
  }),
);

/** False for the codes that stand for no language, which findings treat as unknown. */
export const isLanguage = (code: string): boolean => !NOT_LANGUAGES.has(code);

function nameOf(names: Intl.DisplayNames, code: string): string {
  try {
    return names.of(code) ?? code;
  } catch {
    return code;
  }
}

let authorsAreHandles = true;

/** A page shows one dataset. If that has authors who go by a name such as "Reuters", none can be taken for a handle. */
export function setAuthorsAreHandles(areHandles: boolean): void {
  authorsAreHandles = areHandles;
}

/** Adds `@` to a mentioned account, unless it is known only by its id. */
export function formatMention(account: string): string {
  return /^[\w.@-]+( \(\d+\))?$/.test(account) && !/^\d+$/.test(account) ? `@${account}` : account;
}

/** Adds `@` to a handle. Authors known only by an id or a display name are left as they are. */
export function formatHandle(author: string): string {
  return authorsAreHandles ? formatMention(author) : author;
}

const TASKS = new Map(Object.entries({ predicted: "Your classifier", lda: "LDA topic" }));

export const taskName = (task: string): string => TASKS.get(task) ?? humanise(task);

const TONES = new Map(
  Object.entries({
    irony: "Ironic",
    non_irony: "Not ironic",
    "not-offensive": "Not offensive",
    democrat: "Like Democrats",
    republican: "Like Republicans",
    "film_tv_&_video": "Film, TV & video",
  }),
);

const languageName = (code: string): string => NOT_LANGUAGES.get(code) ?? nameOf(languageNames, code);
const countryName = (code: string): string => nameOf(countryNames, code);

const LABELS: Partial<Record<ColumnType, (value: string) => string>> = {
  category: humanise,
  type: humanise,
  tone: (label) => TONES.get(label) ?? humanise(label),
  language: languageName,
  detected_language: languageName,
  stated_or_detected_language: languageName,
  country: countryName,
  profile_country: countryName,
  hashtag: (tag) => `#${tag.replace(/^#/, "")}`,
  author: formatHandle,
  account: formatMention,
  period: formatPeriod,
  flag: (value) => (/^(true|yes|1)$/i.test(value) ? "Yes" : "No"),
};

/** The display name of a value that tweets are grouped by. */
export function labelOf(type: ColumnType, value: string | null): string {
  if (value === null || value === "") return type === "tone" ? NOT_SCORED : UNKNOWN;
  return LABELS[type]?.(value) ?? value;
}

export function isNumeric(type: ColumnType): boolean {
  return type === "count" || type === "share" || type === "decimal" || type === "ratio" || type === "number";
}

/** Formats one cell of a result. */
export function formatValue(type: ColumnType, value: Value | string[] | undefined, zone: string): string {
  if (Array.isArray(value)) return value.map((one) => formatValue(type, one, zone)).join(", ") || "None";
  if (type === "ratio" && typeof value === "number")
    return value !== 0 && Math.abs(value) < 0.01 ? value.toPrecision(2) : value.toFixed(3);
  if (type === "number" && typeof value === "number") return formatNumber(value);
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") {
    return type === "weekday"
      ? WEEKDAYS[value - 1]!
      : type === "share"
        ? formatShare(value)
        : type === "decimal"
          ? formatDecimal(value)
          : formatCount(value);
  }
  if (typeof value === "string") return type === "instant" ? formatPeriod(wallTime(value, zone)) : labelOf(type, value);
  if (type === "tone") return NOT_SCORED;
  return ["category", "language", "country", "source", "group", "period"].includes(type) ? UNKNOWN : "–";
}
