import { SAVED_SEARCH, type SavedSearch } from "../../dataset/saved-searches";
import { aggregate } from "../../query/counting/aggregate";
import { requireUsableQuery } from "../../query/filter/check-query";
import { messageOf } from "../../tweet/input-error";
import { NO_PARAMS, defineAnalysis } from "../analysis";

/** The figures are null while any saved search cannot be run. */
export type SavedSearchRow = SavedSearch & { tweets: number | null; share: number | null };

export const savedSearches = defineAnalysis({
  name: "saved-searches",
  title: "Saved searches",
  method:
    "The dataset's saved searches, each with the selected tweets that it finds and their share of all the selected " +
    "tweets. A tweet can be found by several. The rows, as CSV, can be added to another dataset.",
  params: NO_PARAMS,
  needs: [],
  columns: { name: "text", query: "text", zone: "text", tweets: "count", share: "share" },

  async run(selection) {
    const { facts } = selection.engine;
    const searches = facts.savedSearches;
    // The list must stay readable, so that a search that cannot be run can be mended.
    const notes = searches.flatMap(({ name, query }) => {
      try {
        requireUsableQuery(facts, query, `The saved search “${name}”`);
        return [];
      } catch (error) {
        return [messageOf(error)];
      }
    });
    if (searches.length === 0 || notes.length > 0)
      return { rows: searches.map((search): SavedSearchRow => ({ ...search, tweets: null, share: null })), notes };

    const counts = await aggregate<{ name: string; tweets: number }>(selection, {
      by: { name: SAVED_SEARCH },
      measures: { tweets: "tweets" },
    });
    const rows = searches.map((search): SavedSearchRow => {
      const tweets = counts.find(({ name }) => name === search.name)?.tweets ?? 0;
      return { ...search, tweets, share: selection.count > 0 ? tweets / selection.count : null };
    });
    return { rows };
  },
});
