import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { SuggestedField } from "@/lib/analyses/reader/suggestions";
import type { Requirement } from "@/lib/dataset/meta";
import { LabelPicker } from "../labelling/label-picker";
import { Notice } from "../ui/notice";
import { ValuePicker } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { humanise } from "../view/format";
import { CLEARED, type FilterProps, changeFilter, useFilter } from "../view/url-state";
import { DateFilter } from "./date-filter";
import { FilterChips, partsOf } from "./filter-chips";
import { SearchFilter } from "./search-filter";
import { useIgnoredControls } from "../view/ignored-controls";

/** The fields that have a picker, and what the dataset must have for it. The others are set by clicking a chart. */
const PICKERS: [SuggestedField, Requirement | null][] = [
  ["category", "category"],
  ["author", "author"],
  ["hashtag", null],
  ["language", "language"],
  ["country", "country"],
  ["type", null],
  ["group", "group"],
];

export function FilterPickers({ filter, onChange }: FilterProps): ReactNode {
  const { fields } = useDataset().facts;
  return (
    <>
      {PICKERS.filter(([, needed]) => !needed || fields.includes(needed)).map(([field]) => (
        <ValuePicker
          key={field}
          field={field}
          label={humanise(field)}
          chosen={filter[field]}
          onChange={(values) => onChange({ [field]: values })}
        />
      ))}
      <LabelPicker chosen={filter.label} onChange={(label) => onChange({ label })} />
    </>
  );
}

export function FilterBar(): ReactNode {
  const { filter, errors } = useFilter();
  const ignored = [...errors, useIgnoredControls()].join(" ").trim();
  const [unfolded, setUnfolded] = useState(false);
  const shared = { filter, onChange: changeFilter };
  return (
    <>
      <div role="group" aria-label="Filter" className="flex flex-wrap gap-1.5 print:hidden">
        <SearchFilter />
        <DateFilter {...shared} />
        <button
          className="button md:hidden"
          aria-label="More filters"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          <SlidersHorizontal size={14} />
        </button>
        <div className={unfolded ? "contents" : "hidden md:contents"}>
          <FilterPickers {...shared} />
        </div>
      </div>
      {partsOf(filter).length > 0 && (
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
