import { z } from "zod";
import { sql } from "../../dataset/sql";
import { InputError } from "../../tweet/input-error";
import { type Filter, filterSchema } from "../../query/filter/filter";
import { readLabelTests } from "../../query/filter/labels";
import { parametersOf, readParameters } from "../parameters";
import type { Selection } from "../../query/selection";
import { select, selectionOf } from "../../query/select";

/** A side is a filter written as in an address: `category=donations&from=2020-06`. */
export function readSide(side: string, tz = "UTC"): Filter {
  const given = new URLSearchParams(side);
  const names = parametersOf(filterSchema).map(({ name }) => name);
  const stranger = [...given.keys()].find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw new InputError(
      `"${stranger}" is not a filter. Write a side as category=donations&from=2020-06, with ${names.join(", ")}.`,
    );
  const { values, errors } = readParameters(filterSchema, (name) => given.getAll(name));
  if (errors.length > 0) throw new InputError(errors[0]);
  return given.has("tz") ? values : { ...values, tz };
}

export function writeSide(filter: Partial<Filter>): string {
  const entries = Object.entries(filter).flatMap(([name, value]) =>
    name === "tz" ? [] : [value ?? []].flat().map((one) => [name, one]),
  );
  return new URLSearchParams(entries).toString();
}

export const SIDES = {
  a: z.string().default("").describe("One side, as filters joined by &, such as category=donations&from=2020-06"),
  b: z.string().default("").describe("The other side; by default all the other selected tweets"),
};
type Sides = Record<keyof typeof SIDES, string>;

export function tasksOfSides({ a, b }: Sides): string[] {
  return [a, b].flatMap((side) =>
    readSide(side).label.flatMap((value) => readLabelTests(value)!.map(({ task }) => task)),
  );
}

/** The selected tweets on each side. A side that is left empty has those that the other does not. */
export async function selectSides(selection: Selection, sides: Sides): Promise<[Selection, Selection]> {
  const { engine, filter, whole } = selection;
  if (sides.a === "" && sides.b === "")
    throw new InputError("Say what to compare: give at least one side a filter, such as category=donations.");
  const within = async (side: string): Promise<Selection> => {
    const own = await select(engine, readSide(side, filter.tz));
    return whole ? own : selectionOf(selection, sql`t.tweet_key IN (SELECT tweet_key FROM ${own.tweets} o)`);
  };
  const a = sides.a === "" ? null : await within(sides.a);
  const b = sides.b === "" ? null : await within(sides.b);
  const rest = (other: Selection): Promise<Selection> =>
    selectionOf(selection, sql`t.tweet_key NOT IN (SELECT tweet_key FROM ${other.tweets} o)`);
  return [a ?? (await rest(b!)), b ?? (await rest(a!))];
}
