// The dataset, the filter and every card's controls live in the URL, so reload, Back and bookmarks work.
import { usePathname } from "next/navigation";
import { createContext, use, useMemo } from "react";
import type { z } from "zod";
import type { ColumnType } from "@/lib/analyses/analysis";
import type { FieldFacts } from "@/lib/dataset/fields";
import { checkQuery } from "@/lib/query/filter/check-query";
import { narrowToValue } from "@/lib/query/filter/choices";
import { conditionText } from "@/lib/query/filter/conditions";
import {
  type Filter,
  LIST_FIELDS,
  NO_FILTER,
  filterSchema,
  hasParameter,
  tasksInQuery,
} from "@/lib/query/filter/filter";
import { allOf, anyOf, oneOf } from "@/lib/query/filter/tree";
import { isInferred } from "@/lib/tweet/inferred";
import { parametersOf, readParameters } from "@/lib/analyses/parameters";
import { DatasetContext } from "./dataset-context";
import { useReportIgnored } from "./ignored-controls";
import { linkTo } from "./page-link";
import { toUrlChange } from "./url-change";
import { changeUrl, useUrlParams } from "./url-params";

export { changeUrl, useUrlParams };

/** For a control that edits a filter: the page's own, or a side of a comparison. */
export interface FilterProps {
  filter: Filter;
  onChange(change: Partial<Filter>): void;
}

export function changeFilter(change: Partial<Filter>): void {
  changeUrl(toUrlChange(filterSchema, change));
}

/** For a handler in a memoized chart, whose own copy of the filter may be out of date. */
export function updateFilter(changeOf: (filter: Filter) => Partial<Filter>): void {
  const params = new URLSearchParams(location.search);
  changeFilter(changeOf(readParameters(filterSchema, (name) => params.getAll(name)).values));
}

export const CLEARED: Partial<Filter> = {
  from: undefined,
  to: undefined,
  query: undefined,
  search: undefined,
  ...Object.fromEntries(LIST_FIELDS.map((field) => [field, []])),
};

/** Replaces parts of the filter for the cards inside it, and not in the URL. A profile's cards get their author so. */
export const LocalFilterContext = createContext<Partial<Filter>>({});

/** A search that names a field the dataset lacks is not applied, unless that field can still be computed. */
function isUnusable(query: string, facts: FieldFacts): boolean {
  try {
    checkQuery(facts, query);
    return false;
  } catch {
    return tasksInQuery(query).length === 0;
  }
}

export function useFilter(): { filter: Filter; errors: string[] } {
  const params = useUrlParams();
  const local = use(LocalFilterContext);
  const facts = use(DatasetContext)?.facts;
  return useMemo(() => {
    const { values, errors } = readParameters(filterSchema, (name) => params.getAll(name));
    // The search box shows the mistake.
    if (values.query && facts && isUnusable(values.query, facts)) delete values.query;
    return { filter: { ...values, ...local }, errors };
  }, [params, local, facts]);
}

/** Returns a function that builds links with the current dataset, filter and controls. `route` defaults to this page. */
export function useHref(): (route?: string, change?: Partial<Filter>) => string {
  const path = usePathname();
  const params = useUrlParams();
  const local = use(LocalFilterContext);
  return (route = path, change = {}) => linkTo(route, { path, params, local }, change);
}

/** A card's parameters, which the URL holds under its `id`, as in `hashtags.top`. Absent ones come from `defaults`. */
export function useControls<P extends z.ZodObject>(
  id: string,
  schema: P,
  defaults: Partial<z.output<P>>,
): [z.output<P>, (change: Partial<z.output<P>>) => void] {
  const params = useUrlParams();
  const { values, errors } = readParameters(schema, (name) => params.getAll(`${id}.${name}`));
  useReportIgnored(errors.join(" "));
  const unset = parametersOf(schema).filter(
    ({ key, name }) => !params.has(`${id}.${name}`) && defaults[key] !== undefined,
  );
  const set = (change: Partial<z.output<P>>): void => changeUrl(toUrlChange(schema, change, `${id}.`));
  return [{ ...values, ...Object.fromEntries(unset.map(({ key }) => [key, defaults[key]])) }, set];
}

/** The change to `filter` that selects the tweets behind a value of this type, if there is one. */
export function filterFor(type: ColumnType, value: string | null, filter = NO_FILTER): Partial<Filter> | null {
  if (isInferred(type)) return narrowToValue(filter, type, value ?? "", false);
  if (type === "stated_or_detected_language") {
    const tests = ["language", "detected_language"].map((field) => oneOf(field, [value ?? ""]));
    return {
      where: [...new Set([...filter.where, conditionText(value === null ? allOf(...tests) : anyOf(...tests))])],
    };
  }
  const field = type === "account" ? "mention" : type;
  return hasParameter(field) ? { [field]: [value ?? ""] } : null;
}
