// The rules for changing a list of saved searches.
import { z } from "zod";
import { SAVED_SEARCH, SEVERAL_SEARCHES, type SavedSearch } from "../../dataset/saved-searches";
import { InputError } from "../../tweet/input-error";
import { isZone } from "../../tweet/zone";
import { ExpressionError } from "../filter/expression";
import { parseQuery } from "../filter/query";
import { fieldsIn } from "../filter/tree";

export const MAX_SAVED_SEARCHES = 100;
export const MAX_SEARCH_NAME = 80;

export const searchChangeSchema = z.strictObject({
  /** The name of a search to delete, or to replace with `save`. */
  remove: z.string().optional(),
  save: z.strictObject({ name: z.string(), query: z.string(), zone: z.string().default("UTC") }).optional(),
});
export type SearchChange = z.output<typeof searchChangeSchema>;

/** Filters match a name in any case, and with a space, `-` or `_` for any of those. */
export const searchKeyOf = (name: string): string => name.trim().toLowerCase().replace(/[ _-]/g, " ");

/** Why a search cannot be saved, as a phrase, or null if it can. */
export function problemOfSearch({ name, query, zone }: SavedSearch): string | null {
  if (name.trim() === "") return "it has no name";
  if (name.length > MAX_SEARCH_NAME) return `its name is longer than ${MAX_SEARCH_NAME} characters`;
  if (searchKeyOf(name) === searchKeyOf(SEVERAL_SEARCHES))
    return "that name is kept for tweets that several searches find";
  if (query.trim() === "") return "it is empty";
  if (!isZone(zone)) return "its time zone is unknown";
  try {
    const isCircular = fieldsIn(parseQuery(query)).some((field) => field.toLowerCase() === SAVED_SEARCH);
    return isCircular ? "a saved search cannot use another" : null;
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}

/** A list with more searches. One that has the name of an earlier one takes its place. */
export function withSearches(list: readonly SavedSearch[], added: Iterable<SavedSearch>): SavedSearch[] {
  const searches = [...new Map([...list, ...added].map((one) => [searchKeyOf(one.name), one])).values()];
  if (searches.length > MAX_SAVED_SEARCHES)
    throw new InputError(`A dataset keeps at most ${MAX_SAVED_SEARCHES} saved searches.`);
  return searches;
}

/** Throws an `InputError` if the change would lose a search that it does not name in `remove`. */
export function changedSearches(list: readonly SavedSearch[], { remove, save }: SearchChange): SavedSearch[] {
  const place = list.findIndex(({ name }) => name === remove);
  const others = list.filter((_, at) => at !== place);
  if (!save) return others;
  const search = { ...save, name: save.name.trim().normalize("NFC"), query: save.query.trim() };
  const isTaken = others.some(({ name }) => searchKeyOf(name) === searchKeyOf(search.name));
  const problem = isTaken ? "another search has that name" : problemOfSearch(search);
  if (problem) throw new InputError(`The search cannot be saved: ${problem}.`);
  return withSearches(others.toSpliced(place < 0 ? others.length : place, 0, search), []);
}
