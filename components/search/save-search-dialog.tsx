import { type ReactNode, useState } from "react";
import type { SavedSearch } from "@/lib/dataset/saved-searches";
import { parseQuery } from "@/lib/query/filter/query";
import { fieldsIn } from "@/lib/query/filter/tree";
import { MAX_SEARCH_NAME } from "@/lib/query/search/search-list";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { useFilter } from "../view/url-state";
import { Mistake, QueryReading, mistakeIn } from "./query-reading";
import { useChangeSearches } from "./use-change-searches";

interface Props {
  /** The text of a new search. */
  query?: string;
  /** The saved search to edit. */
  saved?: SavedSearch;
  onClose(): void;
}

export function SaveSearchDialog({ query: given = "", saved, onClose }: Props): ReactNode {
  const { facts } = useDataset();
  const { tz } = useFilter().filter;
  const [name, setName] = useState(saved?.name ?? "");
  const [query, setQuery] = useState(saved?.query ?? given);
  const { mutate, error, isPending } = useChangeSearches();
  const mistake = mistakeIn(facts, query);
  const zone = saved?.zone ?? tz;
  const isReady = !mistake && query.trim() !== "";

  return (
    <Dialog title={saved ? "Edit the search" : "Save a search"} persistent onClose={onClose}>
      <form
        className="grid grid-cols-1 gap-3 text-[13px]"
        action={() => mutate({ remove: saved?.name, save: { name, query, zone } }, { onSuccess: onClose })}
      >
        <label className="grid gap-1 font-medium">
          Name
          <input
            required
            className="field font-normal"
            maxLength={MAX_SEARCH_NAME}
            value={name}
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <label className="grid gap-1 font-medium">
          Search
          <textarea
            required
            rows={4}
            className="field h-auto py-2 font-normal"
            placeholder={'flood* OR "rising water" OR underwater'}
            spellCheck={false}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        </label>
        <div className="min-h-7" aria-live="polite">
          {mistake ? <Mistake query={query} mistake={mistake} /> : isReady && <QueryReading query={query} />}
          {isReady && fieldsIn(parseQuery(query)).includes("time") && (
            <p className="mt-1 text-muted">Its dates are in the time zone {zone}.</p>
          )}
        </div>
        {error && <Notice>{error.message}</Notice>}
        <div className="flex items-center justify-between gap-3">
          <p className="text-muted">It is kept with the dataset, and listed on the Searches page.</p>
          <button className="button button-primary" disabled={!isReady || isPending}>
            {isPending ? "Saving…" : "Save"}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
