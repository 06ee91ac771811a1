import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useState } from "react";
import { readParameters } from "@/lib/analyses/parameters";
import { filterSchema, treeOf } from "@/lib/query/filter/filter";
import { selectsEveryTweet } from "@/lib/query/filter/tree";
import { SearchFilter } from "../search/search-filter";
import { Notice } from "../ui/notice";
import { useIgnoredControls } from "../view/ignored-controls";
import { CLEARED, changeFilter, useFilter, useUrlParams } from "../view/url-state";
import { DateFilter } from "./date-filter";
import { FilterChips } from "./filter-chips";
import { FilterPickers } from "./filter-pickers";

export function FilterBar(): ReactNode {
  const { filter } = useFilter();
  const params = useUrlParams();
  // The search box reports a mistake in `q` itself, where it can be mended.
  const { errors } = readParameters(filterSchema, (name) => (name === "q" ? [] : params.getAll(name)));
  const ignored = [...errors, useIgnoredControls()].join(" ").trim();
  const [unfolded, setUnfolded] = useState(false);
  const shared = { filter, onChange: changeFilter };
  return (
    <>
      <div role="group" aria-label="Filter" className="flex flex-wrap items-start gap-1.5 print:hidden">
        <SearchFilter />
        <button className="button md:hidden" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          <SlidersHorizontal size={14} className="text-muted" aria-hidden /> Filters
        </button>
        <div className={`basis-full flex-wrap gap-1.5 md:contents ${unfolded ? "flex" : "hidden"}`}>
          <DateFilter {...shared} />
          <FilterPickers {...shared} />
        </div>
      </div>
      {(filter.without.length > 0 || !selectsEveryTweet(treeOf(filter))) && (
        <div role="group" aria-label="Active filters" className="flex flex-wrap items-center gap-1.5">
          <FilterChips {...shared} />
          <button className="link px-1.5 text-[13px] print:hidden" onClick={() => changeFilter(CLEARED)}>
            Clear all
          </button>
        </div>
      )}
      {ignored && <Notice caution>Part of the URL was ignored. {ignored}</Notice>}
    </>
  );
}
