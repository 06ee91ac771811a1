import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type SavedSearchRow, savedSearches } from "@/lib/analyses/search/saved-searches";
import { SAVED_SEARCH, type SavedSearch } from "@/lib/dataset/saved-searches";
import { narrowToValue } from "@/lib/query/filter/choices";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { Notice } from "../ui/notice";
import { seriesColour } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { describeLeader } from "../findings/finding-rules";
import { formatShare } from "../view/format";
import { SaveSearchDialog } from "./save-search-dialog";
import { useChangeSearches } from "./use-change-searches";

function finding(rows: readonly SavedSearchRow[]): string {
  if (rows.every(({ tweets }) => tweets === 0)) return "No saved search finds any of these tweets.";
  const leader = describeLeader(rows, { name: ({ name }) => `“${name}”`, count: ({ tweets }) => tweets ?? 0 });
  return leader && `${leader} A tweet can be found by several searches.`;
}

export function SavedSearchesCard(): ReactNode {
  return (
    <Card card={useCard(savedSearches)} title="Tweets found" finding={({ rows }) => finding(rows)}>
      {({ rows, filter }) => (
        <Ranking
          type="text"
          bars={rows.map(({ name, tweets, share }, at) => ({
            value: name,
            size: tweets ?? 0,
            figure: tweets === null ? "–" : undefined,
            aside: share === null ? undefined : formatShare(share),
            colour: seriesColour(at),
            pick: narrowToValue(filter, SAVED_SEARCH, name, true),
          }))}
        />
      )}
    </Card>
  );
}

/** The text of each saved search, to edit or delete. */
export function SearchDefinitions(): ReactNode {
  const { facts, updating } = useDataset();
  const [edited, setEdited] = useState<SavedSearch>();
  const [doomed, setDoomed] = useState<string>();
  const { mutate, error, isPending } = useChangeSearches();
  const busy = isPending || updating;
  return (
    <section aria-label="Definitions" aria-busy={busy} className="panel min-w-0 p-4 sm:p-5">
      <h2 className="text-[15px] font-semibold">Definitions</h2>
      <ul className="mt-2 divide-y text-[13px]">
        {facts.savedSearches.map((search) => (
          <li key={search.name} className="flex items-center gap-1 py-1.5">
            <div className="min-w-0 flex-1 wrap-anywhere">
              <bdi className="font-medium">{search.name}</bdi>
              <code className="line-clamp-3 text-xs text-muted">{search.query}</code>
            </div>
            {doomed === search.name ? (
              <>
                <button
                  className="button text-danger"
                  disabled={busy}
                  onClick={() => mutate({ remove: doomed }, { onSettled: () => setDoomed(undefined) })}
                >
                  {isPending ? "Deleting…" : "Delete"}
                </button>
                <button autoFocus className="button" disabled={busy} onClick={() => setDoomed(undefined)}>
                  Keep
                </button>
              </>
            ) : (
              <>
                <button
                  className="icon-button"
                  aria-label={`Edit ${search.name}`}
                  disabled={busy}
                  onClick={() => setEdited(search)}
                >
                  <Pencil size={14} />
                </button>
                <button
                  className="icon-button"
                  aria-label={`Delete ${search.name}`}
                  disabled={busy}
                  onClick={() => setDoomed(search.name)}
                >
                  <Trash2 size={14} />
                </button>
              </>
            )}
          </li>
        ))}
      </ul>
      {error && <Notice>{error.message}</Notice>}
      {edited && <SaveSearchDialog saved={edited} onClose={() => setEdited(undefined)} />}
    </section>
  );
}
