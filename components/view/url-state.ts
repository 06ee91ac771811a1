// The dataset, the filter and every card's controls live in the URL, so reload, back and bookmarks just work.
import { usePathname, useSearchParams } from "next/navigation";
import { useMemo } from "react";
import type { z } from "zod";
import type { ColumnType } from "@/lib/analyses/analysis";
import { type Filter, LIST_FIELDS, type ListField, filterSchema } from "@/lib/query/filter/filter";
import { parametersOf, readParameters } from "@/lib/analyses/parameters";
import { useReportIgnored } from "./ignored-controls";

type Change = Record<string, string | number | boolean | readonly string[] | undefined>;

function changed(search: string, change: Change): string {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(change)) {
    params.delete(name);
    for (const one of [value ?? []].flat()) params.append(name, String(one));
  }
  return `?${params}`;
}

/** The changes of the last moment, the latest last. */
let recent: { search: string; at: number }[] = [];
const MOMENT = 2000;
globalThis.addEventListener?.("popstate", () => (recent = []));

/** The router writes each change into the address again once it is drawn, and so can briefly undo a later one. */
function currentSearch(): string {
  recent = recent.filter(({ at }) => performance.now() - at < MOMENT);
  return recent.some(({ search }) => search === location.search) ? recent.at(-1)!.search : location.search;
}

/** Changes the URL's parameters. With `replace`, as while typing, Back does not step through every change. */
export function changeUrl(change: Change, replace = false): void {
  const now = currentSearch();
  const search = changed(now, change);
  if (search === now) return;
  recent.push({ search, at: performance.now() });
  history[replace ? "replaceState" : "pushState"](null, "", search);
}

/** For a control that edits a filter: the page's own, or a side of a comparison. */
export interface FilterProps {
  filter: Filter;
  onChange(change: Partial<Filter>): void;
}

export function changeFilter(change: Partial<Filter>): void {
  changeUrl(change);
}

export const CLEARED: Partial<Filter> = {
  from: undefined,
  to: undefined,
  search: undefined,
  ...Object.fromEntries(LIST_FIELDS.map((field) => [field, []])),
};

export function useFilter(): { filter: Filter; errors: string[] } {
  const params = useSearchParams();
  return useMemo(() => {
    const { values, errors } = readParameters(filterSchema, (name) => params.getAll(name));
    return { filter: values, errors };
  }, [params]);
}

/** Gives addresses that keep the dataset, the filter and the controls. With no route, it is this page's. */
export function useHref(): (route?: string, change?: Partial<Filter>) => string {
  const path = usePathname();
  const params = useSearchParams();
  return (route = path, change = {}) => route + changed(params.toString(), change);
}

/** The parameters that the URL holds under `id`, such as `hashtags.top`, over a card's own defaults. */
export function useControls<P extends z.ZodObject>(
  id: string,
  schema: P,
  defaults: Partial<z.output<P>>,
): [z.output<P>, (change: Partial<z.output<P>>) => void] {
  const search = useSearchParams();
  const parameters = parametersOf(schema);
  const { values, errors } = readParameters(schema, (name) => search.getAll(`${id}.${name}`));
  useReportIgnored(errors.join(" "));
  const unset = parameters.filter(({ key, name }) => !search.has(`${id}.${name}`) && defaults[key] !== undefined);
  const set = (change: Partial<z.output<P>>): void =>
    changeUrl(
      Object.fromEntries(
        parameters.filter(({ key }) => key in change).map(({ key, name }) => [`${id}.${name}`, change[key]]),
      ) as Change,
    );
  return [{ ...values, ...Object.fromEntries(unset.map(({ key }) => [key, defaults[key]])) }, set];
}

/** The filter that selects the tweets behind a value of this type, if there is one. */
export function filterFor(type: ColumnType, value: string | null): Partial<Filter> | null {
  const field = (type === "account" ? "mention" : type) as ListField;
  return LIST_FIELDS.includes(field) ? { [field]: [value ?? ""] } : null;
}
