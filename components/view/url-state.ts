// The dataset, the filter and every card's controls live in the URL, so reload, Back and bookmarks work.
import { usePathname } from "next/navigation";
import { useMemo } from "react";
import type { z } from "zod";
import type { ColumnType } from "@/lib/analyses/analysis";
import { narrowToValue } from "@/lib/query/filter/choices";
import { conditionText } from "@/lib/query/filter/conditions";
import { type Filter, LIST_FIELDS, NO_FILTER, filterSchema, hasParameter } from "@/lib/query/filter/filter";
import { allOf, anyOf, oneOf } from "@/lib/query/filter/tree";
import { isInferred } from "@/lib/tweet/inferred";
import { parametersOf, readParameters } from "@/lib/analyses/parameters";
import { useReportIgnored } from "./ignored-controls";
import { applyChange, toUrlChange } from "./url-change";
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

export function useFilter(): { filter: Filter; errors: string[] } {
  const params = useUrlParams();
  return useMemo(() => {
    const { values, errors } = readParameters(filterSchema, (name) => params.getAll(name));
    return { filter: values, errors };
  }, [params]);
}

/** Returns a function that builds links with the current dataset, filter and controls. `route` defaults to this page. */
export function useHref(): (route?: string, change?: Partial<Filter>) => string {
  const path = usePathname();
  const params = useUrlParams();
  // A link leads out of a tweet's panel.
  const closed = { tweet: undefined, "tweet-key": undefined };
  return (route = path, change = {}) =>
    `${route}?${applyChange(params, { ...closed, ...toUrlChange(filterSchema, change) })}`;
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
