import { Bookmark } from "lucide-react";
import { type ReactNode, useState } from "react";
import { changeFilter, useUrlParams } from "../view/url-state";
import { SaveSearchDialog } from "./save-search-dialog";
import { SearchBox } from "./search-box";

/** The filter bar's search. */
export function SearchFilter(): ReactNode {
  // The filter drops a search that has a mistake, but the box must show it, so that it can be mended.
  const query = useUrlParams().get("q") ?? "";
  const [toSave, setToSave] = useState<string | null>(null);
  return (
    <div role="search" className="max-w-xl min-w-36 flex-1">
      <SearchBox
        label="Search"
        placeholder="Search tweets"
        value={query}
        onSearch={(next) => changeFilter({ query: next || undefined })}
        actions={(typed) => (
          <button className="link inline-flex items-center gap-1" onClick={() => setToSave(typed)}>
            <Bookmark size={13} aria-hidden /> Save this search
          </button>
        )}
      />
      {toSave !== null && <SaveSearchDialog query={toSave} onClose={() => setToSave(null)} />}
    </div>
  );
}
