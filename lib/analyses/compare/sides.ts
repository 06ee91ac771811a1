import { z } from "zod";
import { InputError } from "../../tweet/input-error";
import { type Filter, filterSchema, requireOrderedDates, tasksInFilter, treeOf } from "../../query/filter/filter";
import { type FilterTree, inZone, not } from "../../query/filter/tree";
import { parametersOf, readParameters } from "../parameters";
import type { Selection } from "../../query/selection";
import { narrow } from "../../query/select";

/** A side is a filter written as a query string: `category=donations&from=2020-06`. */
export function readSide(side: string, tz = "UTC"): Filter {
  const given = new URLSearchParams(side);
  const names = parametersOf(filterSchema).map(({ name }) => name);
  const unknown = [...given.keys()].find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(
      `"${unknown}" is not a filter. Write a side as category=donations&from=2020-06, with ${names.join(", ")}.`,
    );
  const { values, errors } = readParameters(filterSchema, (name) => given.getAll(name));
  if (errors.length > 0) throw new InputError(errors[0]);
  if (values.without.length > 0)
    throw new InputError('"without" applies to both sides together. Give it with the main filter, not with a side.');
  return given.has("tz") ? values : { ...values, tz };
}

export function writeSide(filter: Partial<Filter>): string {
  const entries = parametersOf(filterSchema).flatMap(({ key, name }) =>
    key === "tz" ? [] : [filter[key as keyof Filter] ?? []].flat().map((one) => [name, one]),
  );
  return new URLSearchParams(entries).toString();
}

export const SIDES = {
  a: z.string().default("").describe("One side, as filters joined by &, such as category=donations&from=2020-06"),
  b: z.string().default("").describe("The other side; by default all the other selected tweets"),
};
type Sides = Record<keyof typeof SIDES, string>;

export function tasksOfSides({ a, b }: Sides): string[] {
  return [a, b].flatMap((side) => tasksInFilter(readSide(side)));
}

/** The selected tweets on each side. A side that is left empty has those that the other does not. */
export async function selectSides(selection: Selection, sides: Sides): Promise<[Selection, Selection]> {
  if (sides.a === "" && sides.b === "")
    throw new InputError("Say what to compare: give at least one side a filter, such as category=donations.");
  const treeOfSide = (side: string): FilterTree => {
    const filter = readSide(side, selection.filter.tz);
    requireOrderedDates(filter);
    return filter.tz === selection.filter.tz ? treeOf(filter) : inZone(treeOf(filter), filter.tz);
  };
  const a = sides.a === "" ? not(treeOfSide(sides.b)) : treeOfSide(sides.a);
  const b = sides.b === "" ? not(a) : treeOfSide(sides.b);
  return [await narrow(selection, a), await narrow(selection, b)];
}
