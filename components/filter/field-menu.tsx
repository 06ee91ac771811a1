import { ChevronLeft, ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Field } from "@/lib/dataset/fields";
import { fieldLabel, fieldsMatching, inSections } from "../view/fields";
import type { FilterProps } from "../view/url-state";
import { FieldEditor, countChosen } from "./field-editor";

interface FieldMenuProps extends FilterProps {
  fields: readonly Field[];
  /** Those of the fields to list at the top. */
  first: readonly Field[];
  /** Returns a control to use in place of a field's usual editor, if there is one. */
  editorOf?(field: Field): ReactNode;
}

/** A list of fields, each of which opens its editor. */
export function FieldMenu({ fields, first, editorOf, ...shared }: FieldMenuProps): ReactNode {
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
        {editorOf?.(open) ?? <FieldEditor field={open} {...shared} />}
      </>
    );
  const common = fieldsMatching(first, typed);
  const rest = fieldsMatching(fields, typed).filter((field) => !first.includes(field));
  const sections = [...(common.length > 0 ? [["Common", common] as const] : []), ...inSections(rest)];
  const found = sections.flatMap(([, own]) => own);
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
        {sections.map(([heading, own]) => (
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
