import { z } from "zod";
import { SAVED_SEARCH } from "../../dataset/saved-searches";
import { aggregate } from "../../query/counting/aggregate";
import { cautionsAbout, requireUsableQuery } from "../../query/filter/check-query";
import { tasksInQuery } from "../../query/filter/filter";
import { parseQuery } from "../../query/filter/query";
import { type Unit, perPeriodParam, periodsOf, unitParam } from "../../query/periods";
import { searchKeyOf } from "../../query/search/search-list";
import { narrow } from "../../query/select";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";
import { defineAnalysis, leftOut } from "../analysis";

export interface SearchTimelineRow {
  period: string;
  /** The text of a search, or the name of a saved one. */
  search: string;
  tweets: number;
  /** Of all the period's selected tweets. Null if it has none. */
  share: number | null;
  /** All the period's selected tweets. */
  selected: number;
  unit: Unit;
}

const MAX_SERIES = 12;

type Cell = { step: number | null; tweets: number };

const repeatable = (description: string, most: number): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(z.string()).max(most).default([]).meta({ description, repeatable: true });

function savedNames({ engine }: Selection, wanted: readonly string[]): string[] {
  const names = engine.facts.savedSearches.map(({ name }) => name);
  const found = wanted.map((one) => {
    const name = names.find((known) => searchKeyOf(known) === searchKeyOf(one));
    if (name !== undefined) return name;
    throw new InputError(
      `No saved search is called "${one}".${names.length > 0 ? ` There are ${names.join(", ")}.` : ""}`,
    );
  });
  return [...new Set(found)];
}

export const searchTimeline = defineAnalysis({
  name: "search-timeline",
  title: "Searches over time",
  method:
    "The selected tweets that each search finds in each period, and their share of all that period's selected tweets. " +
    "A tweet can be found by several searches. If none is named, every saved search gets a line.",
  params: z.object({
    unit: unitParam,
    perPeriod: perPeriodParam,
    series: repeatable("A search to draw a line for", MAX_SERIES),
    saved: repeatable("The name of a saved search to draw a line for", 100),
  }),
  needs: ["time"],
  tasks: ({ series }) => series.flatMap(tasksInQuery),
  columns: { period: "period", search: "text", tweets: "count", share: "share", unit: "text", selected: "count" },

  async run(selection, { unit: wanted, perPeriod, series, saved }) {
    const { facts } = selection.engine;
    const queries = [...new Set(series)];
    for (const query of queries) requireUsableQuery(facts, query, `The search “${query}”`);
    const isOpen = queries.length === 0 && saved.length === 0;
    const names = isOpen ? facts.savedSearches.map(({ name }) => name) : savedNames(selection, saved);
    if (queries.length === 0 && names.length === 0)
      return { rows: [], notes: ["The dataset has no saved searches. Give searches to draw as series."] };

    const { unit, labels, indexOf } = await periodsOf(selection, wanted, { perPeriod });
    const request = { by: { step: { field: "time", unit } }, measures: { tweets: "tweets" } } as const;
    const countsOf = (cells: readonly Cell[]): number[] => {
      const counts = labels.map(() => 0);
      for (const { step, tweets } of cells) if (step !== null) counts[indexOf(step)]! += tweets;
      return counts;
    };

    const lines: [search: string, counts: number[]][] = [];
    for (const query of queries)
      lines.push([query, countsOf(await aggregate<Cell>(await narrow(selection, parseQuery(query)), request))]);
    if (names.length > 0) {
      const by = { ...request.by, name: { field: SAVED_SEARCH, values: names } };
      const cells = await aggregate<Cell & { name: string }>(selection, { ...request, by });
      for (const name of names) lines.push([name, countsOf(cells.filter((cell) => cell.name === name))]);
    }

    const all = await aggregate<Cell>(selection, request);
    const totals = countsOf(all);
    const rows = labels.flatMap((period, at) =>
      lines.map(([search, counts]): SearchTimelineRow => {
        const tweets = counts[at]!;
        return { period, search, tweets, share: totals[at] ? tweets / totals[at] : null, unit, selected: totals[at]! };
      }),
    );
    const undated = all.find(({ step }) => step === null)?.tweets ?? 0;
    return {
      rows,
      notes: [...queries.flatMap((query) => cautionsAbout(facts, query)), ...leftOut(undated, "with no time")],
    };
  },
});
