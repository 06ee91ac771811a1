// A filter as it is written in flags, URLs and requests, and the tree that it stands for.
import { z } from "zod";
import { BUILT_IN_ENTRIES, type BUILT_IN_FIELDS } from "../../tweet/fields";
import { InputError, messageOf } from "../../tweet/input-error";
import { isComputedOnDemand } from "../../tweet/tasks";
import { TWEET_TYPES } from "../../tweet/tweet";
import { isZone } from "../../tweet/zone";
import { listParam } from "../list-param";
import { parseCondition } from "./conditions";
import { readLabelTests } from "./labels";
import { parseQuery } from "./query";
import { BOUND_ADVICE, boundSpan } from "./time-bounds";
import { type FilterTree, allOf, anyOf, fieldsIn, oneOf } from "./tree";

const MAX_CONDITION_LENGTH = 20_000;

type Declared = typeof BUILT_IN_FIELDS;

/** The built-in fields that have a flag and URL parameter of their own. */
export type ParameterField = {
  [Name in keyof Declared]: Declared[Name] extends { parameter: string } ? Name : never;
}[keyof Declared];

const fieldParams = Object.fromEntries(
  BUILT_IN_ENTRIES.flatMap(([name, { parameter }]) => (parameter ? [[name, listParam(parameter)]] : [])),
) as Record<ParameterField, ReturnType<typeof listParam>>;

export const PARAMETER_FIELDS = Object.keys(fieldParams) as ParameterField[];

export const hasParameter = (name: string): name is ParameterField => Object.hasOwn(fieldParams, name);

const bound = (title: string, description: string): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .refine((text) => boundSpan(text, "UTC") !== null, BOUND_ADVICE)
    .optional()
    .meta({ title, description });

function readableBy(parse: (text: string) => unknown): z.ZodString {
  return z.string().superRefine((text, context) => {
    try {
      parse(text);
    } catch (error) {
      context.addIssue({ code: "custom", message: messageOf(error) });
    }
  });
}

const condition = readableBy((text) => {
  if (text.length > MAX_CONDITION_LENGTH) throw new InputError("it is too long");
  parseCondition(text);
});

/** In the order in which they are applied. */
export const EXCLUSIONS = ["retweets", "top-authors", "repeats"] as const;
export type Exclusion = (typeof EXCLUSIONS)[number];

/** Values of one field are joined by OR, and everything else by AND. An empty value stands for tweets that have none. */
export const filterSchema = z.object({
  from: bound("start date", "First day, month or minute, inclusive"),
  to: bound("end date", "Last day, month or minute, inclusive"),
  tz: z
    .string()
    .refine(isZone, "use a time zone's name, such as America/Chicago")
    .default("UTC")
    .meta({ title: "time zone", description: "Time zone of dates and periods" }),
  query: readableBy(parseQuery).optional().meta({
    title: "search",
    inUrl: "q",
    description: "A search as on X, such as '(flood OR rain) \"red cross\" -is:retweet'",
  }),
  search: z.string().optional().describe("Text that the tweet contains, literally and in any case"),
  ...fieldParams,
  type: z.array(z.enum(TWEET_TYPES)).default([]).describe("Type of tweet"),
  label: z
    .array(z.string().refine(readLabelTests, "write it as TASK=LABEL, such as sentiment=negative"))
    .max(1000)
    .default([])
    .describe("A model's label, as TASK=LABEL; join several with commas for tweets that have them all"),
  where: z.array(condition).max(100).default([]).meta({
    title: "condition",
    description: "A condition on any fields, such as 'stance=for AND (likes>100 OR -has:link)'",
  }),
  without: z
    .array(z.enum(EXCLUSIONS))
    .default([])
    .describe("Last, leave out retweets, the most active 1% of the selected accounts, or repeats of a text"),
});

export type Filter = z.output<typeof filterSchema>;
export type ListField = Exclude<keyof Filter, "from" | "to" | "tz" | "query" | "search">;

export const NO_FILTER: Filter = filterSchema.parse({});
export const LIST_FIELDS = Object.keys(NO_FILTER).filter((key) => key !== "tz") as ListField[];

function labelTree(value: string): FilterTree {
  return allOf(...readLabelTests(value)!.map((test): FilterTree => ({ op: "label", ...test })));
}

/** All but `without`, which `select` applies. A filter that an earlier release stored may lack later parameters. */
export function treeOf(given: Partial<Filter>): FilterTree {
  const filter = { ...NO_FILTER, ...given };
  const { from, to, query, search, label, where } = filter;
  const trees: FilterTree[] = [];
  if (from !== undefined) trees.push({ op: ">=", field: "time", value: from });
  if (to !== undefined) trees.push({ op: "<=", field: "time", value: to });
  if (query) trees.push(parseQuery(query));
  if (search) trees.push({ op: ":", field: "text", values: [search] });
  for (const field of PARAMETER_FIELDS) if (filter[field].length > 0) trees.push(oneOf(field, filter[field]));
  if (label.length > 0) trees.push(anyOf(...label.map(labelTree)));
  return allOf(...trees, ...where.map(parseCondition));
}

/** The tasks that `label` names, and those of a filter's fields that are computed on demand. */
export function tasksInFilter({ label, word, where, query }: Filter): string[] {
  return [...fieldsIn(treeOf({ label })), ...fieldsIn(treeOf({ word, where, query })).filter(isComputedOnDemand)];
}

/** The same for a search that has not been validated. One with a mistake needs none. */
export function tasksInQuery(query: string): string[] {
  const { data } = filterSchema.safeParse({ query });
  return data ? tasksInFilter(data) : [];
}

export function requireOrderedDates({ from, to, tz }: Filter): void {
  if (from !== undefined && to !== undefined && boundSpan(from, tz)!.start >= boundSpan(to, tz)!.end)
    throw new InputError(`The first date, ${from}, is after the last, ${to}.`);
}
