// Says what a card shows, for a picture that is read away from the page.
import type { Column } from "@/lib/analyses/analysis";
import { readSide } from "@/lib/analyses/compare/sides";
import type { DatasetFacts } from "@/lib/engine/engine";
import type { CardSource } from "@/lib/export/report";
import { type Filter, treeOf } from "@/lib/query/filter/filter";
import { fieldsIn } from "@/lib/query/filter/tree";
import { describeFilter } from "../filter/filter-parts";
import { isolated } from "../findings/findings";
import { formatCount, plural, taskName } from "../view/format";

/** A result's columns, with the filter and the parameters that it was computed from. */
export interface Computed {
  columns: readonly Column[];
  filter: Filter;
  params?: object;
}

/** A comparison's two filters. A side that is null has the tweets that the other does not. */
function sidesOf({ params, filter }: Computed): (Filter | null)[] {
  const { a, b } = (params ?? {}) as Record<string, unknown>;
  if (typeof a !== "string" || typeof b !== "string") return [];
  return [a, b].map((side) => (side === "" ? null : readSide(side, filter.tz)));
}

export function filtersOf(computed: Computed): Filter[] {
  return [computed.filter, ...sidesOf(computed).filter((side) => side !== null)];
}

const usesField = (computed: Computed, field: string): boolean =>
  filtersOf(computed).some((filter) => fieldsIn(treeOf(filter)).includes(field));

const isTimeColumn = ({ name, type }: Column): boolean =>
  ["instant", "period", "weekday"].includes(type) || /(^|_)hour$/.test(name);

export const usesCategories = (computed: Computed): boolean =>
  usesField(computed, "category") ||
  computed.columns.some(({ type, category }) => type === "category" || category !== undefined);

/** `tweets` is the number that the result's filter selects. */
export function sourceOf(computed: Computed, tweets: number, facts: DatasetFacts, invented: boolean): CardSource {
  const sides = sidesOf(computed).map((side) =>
    side ? `“${isolated(describeFilter(side, facts))}”` : "all the other tweets",
  );
  const notes = sides.length > 0 ? [`Compares ${sides.join(" with ")}.`] : [];
  if (usesCategories(computed) && facts.categoryFrom)
    notes.push(`Categories are predicted by a model (${taskName(facts.categoryFrom)}).`);
  if (usesCategories(computed) && facts.categoryField)
    notes.push(`Categories are the values of “${isolated(facts.categoryField)}”.`);
  if (computed.columns.some(isTimeColumn) || usesField(computed, "time"))
    notes.push(`Times are in ${computed.filter.tz.replaceAll("_", " ")}.`);
  return { filter: describeFilter(computed.filter, facts), tweets, total: facts.tweets, notes, invented };
}

/** Such as "120 of 3,000 tweets (Language: English). Times are in UTC." */
export function describeSelection({ filter, tweets, total, notes }: CardSource): string {
  const all = plural(total, "tweet");
  const selected = filter ? `${formatCount(tweets)} of ${all} (${isolated(filter)}).` : `${all}, with no filter.`;
  return [selected, ...notes].join(" ");
}

export function sourceLine(dataset: string, source: CardSource): string {
  return `Source: “${isolated(dataset)}”, ${describeSelection(source)}${source.invented ? " The data is invented." : ""}`;
}
