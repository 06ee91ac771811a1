import { z } from "zod";
import { readTime } from "../../tweet/times";
import { TWEET_TYPES } from "../../tweet/tweet";
import { DAY, MINUTE, instantOf, isZone, offsetAt } from "../../tweet/zone";
import { listParam } from "../../analyses/list-param";
import { readLabelTests } from "./labels";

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

const bound = (description: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .refine((text) => boundSpan(text, "UTC") !== null, "write it as 2020-06-01, 2020-06 or 2020-06-01T14:30")
    .optional()
    .describe(description);

/** Values of one field are joined by OR, and fields by AND. An empty value stands for tweets that have none. */
export const filterSchema = z.object({
  from: bound("First day, month or minute, inclusive"),
  to: bound("Last day, month or minute, inclusive"),
  tz: z
    .string()
    .refine(isZone, "use a time zone's name, such as America/Chicago")
    .default("UTC")
    .describe("Time zone of dates and periods"),
  search: z.string().optional().describe("Text that the tweet contains, literally and in any case"),
  category: listParam("Category"),
  author: listParam("Author's handle or id"),
  hashtag: listParam("Hashtag"),
  word: listParam("Whole word, as top-words counts it"),
  mention: listParam("Mentioned account"),
  toward: listParam("Account that is retweeted, quoted or answered"),
  domain: listParam("Linked domain, with its subdomains"),
  link: listParam("Linked address"),
  video: listParam("Linked YouTube video's id"),
  group: listParam("Author's group"),
  language: listParam("Language code"),
  country: listParam("Country code"),
  source: listParam("App that posted the tweet"),
  type: z.array(z.enum(TWEET_TYPES)).default([]).describe("Type of tweet"),
  label: z
    .array(z.string().refine(readLabelTests, "write it as TASK=LABEL, such as sentiment=negative"))
    .max(1000)
    .default([])
    .describe("A model's label, as TASK=LABEL; join several with commas for tweets that have them all"),
});

export type Filter = z.output<typeof filterSchema>;
export type ListField = Exclude<keyof Filter, "from" | "to" | "tz" | "search">;

export const NO_FILTER: Filter = filterSchema.parse({});
export const LIST_FIELDS = Object.keys(NO_FILTER).filter((key) => key !== "tz") as ListField[];
