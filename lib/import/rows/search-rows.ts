import type { SavedSearch } from "../../dataset/saved-searches";
import { problemOfSearch, searchKeyOf, withSearches } from "../../query/search/search-list";
import { unguard } from "./own-export";

/** The saved searches that files give. Rows with the same name are alternatives, so a dictionary can have a row for each term. */
export class SearchRows {
  /** The dataset's own searches. One of the files' takes the place of one of these that has its name. */
  earlier: readonly SavedSearch[] = [];
  private readonly read = new Map<string, SavedSearch>();

  get size(): number {
    return this.read.size;
  }

  /** Returns why the row cannot be used, or null. */
  add(nameCell: string, queryCell: string, zoneCell: string): string | null {
    const row = { name: unguard(nameCell).normalize("NFC"), query: unguard(queryCell), zone: zoneCell || "UTC" };
    const first = this.read.get(searchKeyOf(row.name));
    if (first && first.zone !== row.zone) return "an earlier line gives this search another time zone";
    const search = first ? { ...first, query: `${first.query} OR ${row.query}` } : row;
    const problem = problemOfSearch(row) ?? problemOfSearch(search);
    if (!problem) this.read.set(searchKeyOf(row.name), search);
    return problem;
  }

  all(): SavedSearch[] {
    return withSearches(this.earlier, this.read.values());
  }
}
