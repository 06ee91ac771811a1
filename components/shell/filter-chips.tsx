import type { ReactNode } from "react";
import type { ColumnType } from "@/lib/analyses/analysis";
import { type Filter, LIST_FIELDS, type ListField } from "@/lib/query/filter/filter";
import { readLabelTests } from "@/lib/query/filter/labels";
import { Chip } from "../ui/chip";
import { formatPeriod, humanise, labelOf, taskName } from "../view/format";

interface FilterPart {
  kind: string;
  label: string;
  /** The change that takes it out of the filter. */
  without: Partial<Filter>;
}

const KINDS: Partial<Record<ListField, string>> = { mention: "Mentions", toward: "Toward", source: "App" };

function valueName(field: ListField, value: string): string {
  if (field !== "label")
    return labelOf(field === "mention" || field === "toward" ? "account" : (field satisfies ColumnType), value);
  return readLabelTests(value)!
    .map(({ task, label }) => `${taskName(task)}: ${labelOf("tone", label)}`)
    .join(" and ");
}

export function partsOf(filter: Filter): FilterPart[] {
  const { from, to, search } = filter;
  const dates = [...new Set([from, to])].flatMap((bound) => (bound ? [formatPeriod(bound)] : [])).join(" – ");
  return [
    ...(dates
      ? [
          {
            kind: from && to ? "Dates" : from ? "From" : "Until",
            label: dates,
            without: { from: undefined, to: undefined },
          },
        ]
      : []),
    ...(search ? [{ kind: "Text", label: `“${search}”`, without: { search: undefined } }] : []),
    ...LIST_FIELDS.flatMap((field) =>
      [...new Set(filter[field])].map((value) => ({
        kind: KINDS[field] ?? humanise(field),
        label: valueName(field, value),
        without: { [field]: filter[field].filter((other) => other !== value) },
      })),
    ),
  ];
}

/** A filter in words, or nothing if it selects every tweet. */
export function describeFilter(filter: Filter): string {
  const parts = partsOf(filter);
  const kinds = [...new Set(parts.map(({ kind }) => kind))];
  return kinds
    .map(
      (kind) =>
        `${kind}: ${parts
          .filter((part) => part.kind === kind)
          .map(({ label }) => label)
          .join(" or ")}`,
    )
    .join("; ");
}

export function FilterChips({
  filter,
  onChange,
}: {
  filter: Filter;
  onChange(change: Partial<Filter>): void;
}): ReactNode {
  return partsOf(filter).map(({ kind, label, without }, at) => (
    <Chip key={at} kind={kind} label={label} onRemove={() => onChange(without)} />
  ));
}
