import { readTime } from "../../tweet/times";
import { DAY, MINUTE, instantOf, offsetAt } from "../../tweet/zone";

export const BOUND_ADVICE = "write it as 2020-06-01, 2020-06 or 2020-06-01T14:30";

const BOUND = /^(\d{4}-\d\d)(-\d\d)?(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** The instants at which the month, day, minute or second that a bound names starts and ends; null if it names none. */
export function boundSpan(text: string, zone: string): { start: number; end: number } | null {
  const [, month, day, minute, second, offset] = BOUND.exec(text) ?? [];
  const written =
    month &&
    (day || !minute) &&
    readTime(`${month}${day ?? "-01"}T${minute ?? "00:00"}${second ?? ":00"}${offset ?? ""}`);
  if (!written) return null;
  const { clock } = written;
  const length = second ? (second.includes(".") ? 1 : 1000) : minute ? MINUTE : DAY;
  const after = day ? clock + length : new Date(clock).setUTCMonth(new Date(clock).getUTCMonth() + 1);
  if (written.offset !== null) return { start: clock - written.offset, end: after - written.offset };
  // A time that a change of clock repeats lasts until it has come round the second time.
  const laterOffset = offsetAt(zone, after + DAY);
  const end =
    offsetAt(zone, after - 1 - laterOffset) === laterOffset ? after - laterOffset : instantOf(zone, after - 1) + 1;
  return { start: instantOf(zone, clock), end };
}
