import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ColumnType } from "@/lib/analyses/analysis";
import { LIST_FIELDS, type ListField } from "@/lib/analyses/filter";
import { readLabelTests } from "@/lib/analyses/label-filter";
import type { SuggestedField } from "@/lib/analyses/reader/suggestions";
import type { Field } from "@/lib/dataset/meta";
import { LabelPicker } from "../labelling/label-picker";
import { Chip } from "../ui/chip";
import { Notice } from "../ui/notice";
import { ValuePicker } from "../ui/value-picker";
import { useDataset } from "../view/dataset-context";
import { formatPeriod, humanise, labelOf, taskName } from "../view/format";
import { CLEARED, changeFilter, useFilter } from "../view/url-state";
import { DateFilter } from "./date-filter";
import { SearchFilter } from "./search-filter";

/** The fields that have a picker, and what the dataset must have for it. The others are set by clicking a chart. */
const PICKERS: [SuggestedField, Field | null][] = [
  ["category", "category"],
  ["author", "author"],
  ["hashtag", null],
  ["language", "language"],
  ["country", "country"],
  ["type", null],
  ["group", "group"],
];

const CHIP_KINDS: Partial<Record<ListField, string>> = { mention: "Mentions", toward: "Toward", source: "App" };

const typeOf = (field: ListField): ColumnType =>
  field === "mention" || field === "toward" ? "account" : field === "label" ? "tone" : field;

/** A value of the label filter, such as "Sentiment: Negative and Emotion: Fear". */
const describeLabels = (value: string): string =>
  readLabelTests(value)!
    .map(({ task, label }) => `${taskName(task)}: ${labelOf("tone", label)}`)
    .join(" and ");

function Chips(): ReactNode {
  const { filter } = useFilter();
  const { from, to, search } = filter;
  const dates =
    from && to
      ? from === to
        ? formatPeriod(from)
        : `${formatPeriod(from)} – ${formatPeriod(to)}`
      : formatPeriod(from ?? to ?? "");
  const chips = [
    (from ?? to) && (
      <Chip
        key="dates"
        kind={from && to ? "Dates" : from ? "From" : "Until"}
        label={dates}
        onRemove={() => changeFilter({ from: undefined, to: undefined })}
      />
    ),
    search && (
      <Chip key="search" kind="Text" label={`“${search}”`} onRemove={() => changeFilter({ search: undefined })} />
    ),
    ...LIST_FIELDS.flatMap((field) =>
      [...new Set(filter[field])].map((value) => (
        <Chip
          key={`${field} ${value}`}
          kind={CHIP_KINDS[field] ?? humanise(field)}
          label={field === "label" ? describeLabels(value) : labelOf(typeOf(field), value)}
          onRemove={() => changeFilter({ [field]: filter[field].filter((other) => other !== value) })}
        />
      )),
    ),
  ].filter(Boolean);
  if (chips.length === 0) return null;
  return (
    <div role="group" aria-label="Filters in force" className="flex flex-wrap items-center gap-1.5">
      {chips}
      <button className="link px-1.5 text-[13px] print:hidden" onClick={() => changeFilter(CLEARED)}>
        Clear all
      </button>
    </div>
  );
}

export function FilterBar(): ReactNode {
  const { filter, faults } = useFilter();
  const { fields } = useDataset().facts;
  const [unfolded, setUnfolded] = useState(false);
  return (
    <>
      <div role="group" aria-label="Filter" className="flex flex-wrap gap-1.5 print:hidden">
        <SearchFilter />
        <DateFilter />
        <button
          className="button md:hidden"
          aria-label="More filters"
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          <SlidersHorizontal size={14} />
        </button>
        <div className={unfolded ? "contents" : "hidden md:contents"}>
          {PICKERS.filter(([, needed]) => !needed || fields.includes(needed)).map(([field]) => (
            <ValuePicker
              key={field}
              field={field}
              label={humanise(field)}
              chosen={filter[field]}
              onChange={(values) => changeFilter({ [field]: values })}
            />
          ))}
          <LabelPicker />
        </div>
      </div>
      <Chips />
      {faults.length > 0 && <Notice caution>Part of this page’s address was ignored. {faults.join(" ")}</Notice>}
    </>
  );
}
