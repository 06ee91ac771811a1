// The measures of `aggregate`: `count`, `authors`, or a statistic of a field such as `mean:likes`.
import { z } from "zod";
import { type Field, fieldsOf, requireKind } from "../../dataset/fields";
import { type Measure, aggregate } from "../../query/counting/aggregate";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";

export const STATISTICS = ["sum", "mean", "median"] as const;

export type ChosenMeasure =
  { of: "count" | "authors"; field?: never } | { of: (typeof STATISTICS)[number]; field: string };

export function readMeasure(text: string): ChosenMeasure | null {
  if (text === "count" || text === "authors") return { of: text };
  const of = STATISTICS.find((one) => text.startsWith(`${one}:`) && text.length > one.length + 1);
  return of ? { of, field: text.slice(of.length + 1) } : null;
}

export const measureParam = z
  .string()
  .refine(readMeasure, "write count, authors, sum:FIELD, mean:FIELD or median:FIELD")
  .default("count")
  .meta({ title: "measure", description: "count, authors, sum:FIELD, mean:FIELD or median:FIELD" });

export interface Measuring {
  /** `value` and `tweets`; for a statistic also `measured`, the tweets that went into it. */
  measures: Record<string, Measure>;
  /** A mean or a median, which is no reason to list a group and which no empty group has. */
  isAverage: boolean;
  field?: Field;
  notes: string[];
}

/** Says which tweets a statistic leaves out, and where a tweet's value is really its author's. */
async function notesOn(selection: Selection, field: Field): Promise<string[]> {
  const { name } = field;
  const [counts] = await aggregate<{ stated: number; own: number }>(selection, {
    measures: { stated: { of: "filled", field: name, withRetweets: true }, own: { of: "filled", field: name } },
  });
  const ofAuthor = field.origin === "built-in" && (name === "followers" || field.declaration.table === "authors");
  const omitted = (count: number, what: string, why: string): string[] =>
    count > 0 ? [`The measure leaves out ${count.toLocaleString("en")} ${what}${count === 1 ? "" : "s"}${why}.`] : [];
  return [
    ...omitted(selection.count - counts!.stated, "tweet", ` with no value for ${name}`),
    ...omitted(counts!.stated - counts!.own, "retweet", `, because a retweet's ${name} belong to its original`),
    ...(field.kind === "flag" ? ["Yes counts as 1 and no as 0, so a mean is the share of yes."] : []),
    ...(ofAuthor ? ["An author's value counts once for each of their tweets."] : []),
  ];
}

export async function measuringOf(selection: Selection, text: string): Promise<Measuring> {
  const { facts } = selection.engine;
  const { of, field: name } = readMeasure(text)!;
  if (of === "count") return { measures: { value: "tweets", tweets: "tweets" }, isAverage: false, notes: [] };
  const field = name === undefined ? undefined : requireKind(facts, name, ["number", "flag"], `A ${of}`);
  if (!fieldsOf(facts).some((one) => one.name === (field?.name ?? "author")))
    throw new InputError(
      `The files state no ${field ? `values for "${field.name}"` : "authors"}, so there is nothing to measure.`,
    );
  if (of === "authors" || !field)
    return { measures: { value: { of: "distinct", field: "author" }, tweets: "tweets" }, isAverage: false, notes: [] };
  return {
    measures: { value: { of, field: field.name }, tweets: "tweets", measured: { of: "filled", field: field.name } },
    isAverage: of !== "sum",
    field,
    notes: await notesOn(selection, field),
  };
}
