import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { writeSide } from "@/lib/analyses/compare/sides";
import type { Field } from "@/lib/dataset/fields";
import type { Filter } from "@/lib/query/filter/filter";
import { Swatch } from "../charts/legend";
import { DateEditor } from "../filter/date-filter";
import { FieldMenu } from "../filter/field-menu";
import { FilterChips } from "../filter/filter-chips";
import { usualFields } from "../filter/filter-pickers";
import { SearchBox } from "../search/search-box";
import { Popover } from "../ui/popover";
import { useFields } from "../view/fields";
import { useFilter } from "../view/url-state";
import { SIDE_COLOURS, type Side, filterOf } from "./sides";

interface SideEditorProps {
  side: Side;
  name: string;
  /** The side's filter, as a query string. */
  value: string;
  /** What the side holds while it has no condition. */
  hint: string;
  onChange(value: string): void;
}

/** A side's name and conditions, with one button that adds a condition on any field. */
export function SideEditor({ side, name, value, hint, onChange }: SideEditorProps): ReactNode {
  const fields = useFields();
  const filter = filterOf(value, useFilter().filter.tz);
  const shared = { filter, onChange: (change: Partial<Filter>): void => onChange(writeSide({ ...filter, ...change })) };
  const first = [...fields.filter((field) => ["text", "time"].includes(field.name)), ...usualFields(fields)];
  const editorOf = (field: Field): ReactNode =>
    field.name === "text" ? (
      <SearchBox
        label="Search within this side"
        placeholder="Search tweets"
        value={filter.query ?? ""}
        onSearch={(query) => shared.onChange({ query: query || undefined })}
      />
    ) : field.name === "time" ? (
      <DateEditor {...shared} />
    ) : undefined;
  return (
    <div
      role="group"
      aria-label={side === "a" ? "First side" : "Second side"}
      className="grid min-w-0 grid-cols-1 content-start gap-2"
    >
      <h2 className="flex items-center gap-2 text-base font-semibold wrap-anywhere">
        <Swatch colour={SIDE_COLOURS[side]} /> <bdi>{name}</bdi>
      </h2>
      <div className="flex flex-wrap items-center gap-1.5">
        <span className="contents print:hidden">
          <Popover
            label={
              <>
                <Plus size={14} className="text-muted" aria-hidden /> Add a condition
              </>
            }
          >
            <FieldMenu fields={fields} first={first} editorOf={editorOf} {...shared} />
          </Popover>
        </span>
        {value === "" ? <span className="px-1 text-[13px] text-muted">{hint}</span> : <FilterChips {...shared} />}
      </div>
    </div>
  );
}
