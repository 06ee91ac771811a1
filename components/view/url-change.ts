import type { z } from "zod";
import { parametersOf } from "@/lib/analyses/parameters";

/** New values by URL parameter name. A list is written as a repeated parameter; `undefined` or `[]` removes it. */
export type UrlChange = Record<string, string | number | boolean | readonly string[] | undefined>;

/** The parts of `change` that differ from `params`, each as a list of strings. */
export function changedValues(params: URLSearchParams, change: UrlChange): Record<string, string[]> {
  const entries = Object.entries(change).map(([name, value]) => [name, [value ?? []].flat().map(String)] as const);
  return Object.fromEntries(
    entries.filter(([name, values]) => JSON.stringify(values) !== JSON.stringify(params.getAll(name))),
  );
}

export function applyChange(params: URLSearchParams, change: UrlChange): URLSearchParams {
  const result = new URLSearchParams(params);
  for (const [name, values] of Object.entries(changedValues(params, change))) {
    result.delete(name);
    for (const value of values) result.append(name, value);
  }
  return result;
}

/** Renames a schema's keys to the names that `readParameters` reads, such as `matchCase` to `match-case`. */
export function toUrlChange<S extends z.ZodObject>(schema: S, change: Partial<z.output<S>>, prefix = ""): UrlChange {
  const given = parametersOf(schema).filter(({ key }) => key in change);
  return Object.fromEntries(given.map(({ key, name }) => [prefix + name, change[key]])) as UrlChange;
}
