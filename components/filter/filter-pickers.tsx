import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Field } from "@/lib/dataset/fields";
import { Popover } from "../ui/popover";
import { fieldLabel, fieldsMatching, inSections, isFeatured, useFields } from "../view/fields";
import { sumOf } from "../view/findings";
import type { FilterProps } from "../view/url-state";
import { FieldEditor, countChosen } from "./field-editor";
import { LabelPicker } from "./label-picker";

/** The fields that have a button of their own, if the dataset has them. */
const IN_BAR = ["saved_search", "category", "author", "hashtag", "language", "country", "type", "group"];
/** So have this many of the files' own columns. */
const OWN_IN_BAR = 2;
/** The search box and the dates filter by these. */
const ELSEWHERE = ["text", "time"];

/** A list of fields, each of which opens its editor. */
function FieldMenu({ fields, ...shared }: FilterProps & { fields: Field[] }): ReactNode {
  const [typed, setTyped] = useState("");
  const [open, setOpen] = useState<Field>();
  if (open)
    return (
      <>
        <button
          autoFocus
          className="menu-item mb-1 w-full font-semibold hover:bg-raised focus-visible:bg-raised"
          onClick={() => setOpen(undefined)}
        >
          <ChevronLeft size={14} aria-label="Back from" className="shrink-0" />{" "}
          <bdi className="truncate">{fieldLabel(open)}</bdi>
        </button>
        <FieldEditor field={open} {...shared} />
      </>
    );
  const found = fieldsMatching(fields, typed);
  return (
    <>
      <input
        autoFocus
        type="search"
        className="field w-full"
        aria-label="Find a field"
        placeholder="Find a field"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          setOpen(found[0]);
        }}
      />
      <div className="mt-1.5 max-h-80 overflow-y-auto">
        {inSections(found).map(([heading, own]) => (
          <div key={heading} role="group" aria-label={heading}>
            <p className="px-2 pt-1.5 pb-0.5 text-xs font-semibold">{heading}</p>
            {own.map((field) => (
              <button
                key={field.name}
                className="menu-item w-full text-left hover:bg-raised focus-visible:bg-raised"
                onClick={() => setOpen(field)}
              >
                <bdi className="wrap-anywhere">{fieldLabel(field)}</bdi>
                <span className="mr-auto text-accent tabular-nums">{countChosen({ field, ...shared }) || ""}</span>
                <ChevronRight size={14} className="shrink-0 text-muted" aria-hidden />
              </button>
            ))}
          </div>
        ))}
        {found.length === 0 && <p className="px-2 py-3 text-muted">No field has that name.</p>}
      </div>
    </>
  );
}

/** A button for each of the usual fields, and one for all the others. */
export function FilterPickers(shared: FilterProps): ReactNode {
  const fields = useFields();
  const own = fields.filter(isFeatured);
  const inBar = [
    ...own.toSorted((a, b) => Number(b.kind === "category") - Number(a.kind === "category")).slice(0, OWN_IN_BAR),
    ...IN_BAR.flatMap((name) => fields.filter((field) => field.name === name)),
  ];
  const others = fields.filter(
    (field) => !inBar.includes(field) && field.origin !== "model" && !ELSEWHERE.includes(field.name),
  );
  return (
    <>
      {inBar.map((field) => (
        <Popover
          key={field.name}
          label={<bdi className="max-w-32 truncate">{fieldLabel(field)}</bdi>}
          count={countChosen({ field, ...shared })}
        >
          <FieldEditor field={field} {...shared} />
        </Popover>
      ))}
      <LabelPicker {...shared} />
      <Popover label="Other fields" count={sumOf(others, (field) => countChosen({ field, ...shared }))}>
        <FieldMenu fields={others} {...shared} />
      </Popover>
    </>
  );
}
