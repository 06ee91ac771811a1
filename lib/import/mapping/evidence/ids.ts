// Evidence for a tweet's link, id and time, which bear each other out.
import { bareId, readStatusUrl, timeInId } from "../../../tweet/ids";
import { readInstant, readTime } from "../../../tweet/times";
import { DAY } from "../../../tweet/zone";
import { readDecimal } from "../../rows/cells";
import { isUnknown } from "../column-name";
import { EXACT_NAME } from "../field-names";
import { isNumericId, isTime } from "../fields";
import { type SampledColumn, isExactId, timeInCell } from "../sampled-column";
import {
  CONFIRMED,
  type Context,
  MIN_SCORE,
  NEARLY_ALL,
  type Weigh,
  fails,
  holds,
  isOpen,
  looksLikeHandles,
} from "./scores";

const ROUNDED_ID = /^\d[.,]\d+e\+1[6-8]$/i;

/** Seconds or milliseconds between 2004 and 2033. */
const isEpoch = (cell: string): boolean => /^1[1-9]\d{8}(?:\d{3})?$/.test(cell);

function agreesWithId(time: string, id: string): boolean | null {
  const inId = timeInCell(id);
  const readings = [readInstant(time, "day-first"), readInstant(time, "month-first")].filter((one) => one !== null);
  return inId === null || readings.length === 0 ? null : readings.some((one) => Math.abs(one - inId) < 2 * DAY);
}

/** How far a column of times agrees with the times inside the tweets' ids. */
export function agreementWithIds(time: SampledColumn, { id, url }: Context["chosen"]): number | null {
  return time.agreement(id, agreesWithId) ?? time.agreement(url, agreesWithId);
}

function agreesWithLink(cell: string, url: string): boolean | null {
  const linked = readStatusUrl(url)?.id;
  if (linked === undefined) return url.includes(cell) && cell.length > 4 ? true : null;
  return isExactId(cell)
    ? bareId(cell) === linked
    : Math.abs(Number(bareId(cell).replace(",", ".")) / Number(linked) - 1) < 0.05;
}

function isRoundedFromLink(cell: string, url: string): boolean {
  return Math.abs(Number(cell) / Number(readStatusUrl(url)?.id) - 1) < 1e-14;
}

export const weighUrl: Weigh = (column, named, { columns, chosen }) => {
  // The link to a post that every row answers is not each row's own.
  if (column.determines(chosen.text) < 0.5) return 0;
  const ids = columns.filter((other) => other !== column && other.filled > 0.5 && other.mostly(isNumericId));
  if (column.mean((cell) => readStatusUrl(cell) !== null) >= 0.5) {
    const confirmed = ids.some(
      (id) => id.has("id") && isOpen(id, "id", "str") && holds(id.agreement(column, agreesWithLink)),
    );
    const unnamed = isOpen(column, "url", "other", "id") && column.filled > NEARLY_ALL ? MIN_SCORE : 0;
    const base = named > 0 && (column.filled > 0.5 || column.has("tweet")) ? named : unnamed;
    return base > 0 ? base + (confirmed ? CONFIRMED : 0) : 0;
  }
  if (column.isEmpty) return column.has("tweet") ? named : 0;
  const holdsId = (id: SampledColumn): boolean =>
    id.has("id") && id.variety > NEARLY_ALL && holds(id.agreement(column, (cell, link) => link.includes(cell)));
  if (named < EXACT_NAME || column.filled < NEARLY_ALL) return 0;
  return column.has("tweet", "comment") ||
    columns.some(holdsId) ||
    column.mean((cell) => /\/posts?\/|\/t\.me\/\w+\/\d|\/comments\//.test(cell)) > NEARLY_ALL
    ? named
    : 0;
};

export const weighId: Weigh = (column, named, { columns, chosen }) => {
  if (column.isEmpty) return named;
  const linked = column.agreement(chosen.url, agreesWithLink);
  const timed =
    column.mean((cell) => timeInCell(cell) !== null || ROUNDED_ID.test(cell)) >= NEARLY_ALL &&
    column.mean(isNumericId) >= 0.5;
  const isLink = column.mean((cell) => cell.startsWith("http")) > 0.5;
  // An id that many texts share is that of a batch or a thread, and would make duplicates of them.
  const determined = column.determines(chosen.text, isExactId);
  if (determined <= (timed ? 0.5 : 0.8) && (chosen.text?.distinct ?? 0) - column.distinct >= 2) return 0;
  if (looksLikeHandles(column)) return 0;
  // Ids that have passed through a float look whole, but differ from the links' in their last digits.
  if (linked !== null && linked < NEARLY_ALL && holds(column.agreement(chosen.url, isRoundedFromLink))) return 0;
  if ((fails(linked) && !timed) || (isLink && column.mean((cell) => readStatusUrl(cell) !== null) > 0.5)) return 0;
  if (named === 0 && !isOpen(column, "id", "key", "other", "count")) return 0;
  const dated =
    timed &&
    columns.some((other) => !other.has("user") && other.mostly(isTime) && holds(other.agreement(column, agreesWithId)));
  const confirmed = holds(linked) || dated || column.mean((cell) => /^at:\/\/.*\.post\//.test(cell)) > 0.5;
  const base =
    named > 0
      ? named
      : timed && isOpen(column, "key") && (column.variety > NEARLY_ALL || !column.mostly(isExactId))
        ? MIN_SCORE
        : 0;
  // A name such as `coder_id` needs more than its name.
  if (base < EXACT_NAME && !confirmed && !timed) return 0;
  const isStorageKey = /(?:^|\.)_id\b/.test(column.name);
  const quality =
    column.variety + (column.filled - 0.9) * 10 + column.mean(isExactId) + Number(timed) - Number(isStorageKey) * 2;
  return base + (confirmed ? CONFIRMED : 0) + quality * 0.15;
};

export const weighTime: Weigh = (column, named, { chosen }) => {
  if (column.isEmpty) return named >= EXACT_NAME && !isOpen(column) ? named - 0.25 : 0;
  const agreement = agreementWithIds(column, chosen);
  const isNumber = column.mean((cell) => readDecimal(cell) !== null) > 0.5;
  const isNamed = named > 0 && (!isOpen(column) || (named >= EXACT_NAME && !isNumber));
  if (
    !isNamed &&
    (!isOpen(column, "utc", "time", "date", "created", "local") ||
      (isNumber && !holds(agreement) && !column.mostly(isEpoch, 0.98)))
  )
    return 0;
  // Where the text's name is understood, so would the time's be.
  if (!isNamed && !holds(agreement) && !chosen.text?.concepts.every(isUnknown)) return 0;
  // Such a name as `coded_at` or `annotation_date` is that of another event, unless the ids bear it out.
  if (named < EXACT_NAME && (fails(agreement) || (!holds(agreement) && /ed[ _]?(?:at|on)\b/i.test(column.name))))
    return 0;
  // A tweet's id, read as nanoseconds, is a time too.
  if (isNumber && !isNamed && column.mean((cell) => timeInId(cell) !== null) > 0.5) return 0;
  // With a link to Twitter the id is sound, and a time that is far from the id's is that of something else.
  if (fails(agreement) && chosen.url?.values.some(readStatusUrl) && column.values.length > 2) return 0;
  const read = (cell: string): ReturnType<typeof readTime> =>
    readTime(cell, "day-first") ?? readTime(cell, "month-first");
  const precise = column.mean((cell) => (read(cell)?.clock ?? 0) % DAY !== 0);
  const zoned = column.has("utc") ? 1 : column.mean((cell) => typeof read(cell)?.offset === "number");
  const quality = precise * 0.2 + zoned * 0.1 + column.filled * 0.2 - (column.has("local") ? 0.2 : 0);
  return Math.max(named, MIN_SCORE) + (holds(agreement) ? CONFIRMED : 0) + quality;
};
