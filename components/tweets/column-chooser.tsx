import { type ReactNode, useState } from "react";
import type { Field } from "@/lib/dataset/fields";
import { fieldLabel, fieldsMatching, inSections } from "../view/fields";
import { plural } from "../view/format";

interface ColumnChooserProps {
  fields: readonly Field[];
  /** Names, in the order of the columns. A field that is ticked goes last. */
  chosen: readonly string[];
  onChange(chosen: string[]): void;
  onReset?(): void;
}

/** Chooses among a dataset's fields, for the table of tweets and for an export. */
export function ColumnChooser({ fields, chosen, onChange, onReset }: ColumnChooserProps): ReactNode {
  const [typed, setTyped] = useState("");
  const sections = inSections(fieldsMatching(fields, typed));
  const toggle = (name: string): void =>
    onChange(chosen.includes(name) ? chosen.filter((one) => one !== name) : [...chosen, name]);
  return (
    <div role="group" aria-label="Columns" className="grid grid-cols-1 gap-1.5 text-[13px]">
      <input
        type="search"
        className="field"
        aria-label="Find a column"
        placeholder="Find a column"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div className="max-h-[min(18rem,40vh)] overflow-y-auto rounded-lg border px-2.5 pb-1.5">
        {sections.map(([heading, own]) => (
          <fieldset key={heading} className="min-w-0">
            <legend className="pt-2 text-xs font-medium text-muted">{heading}</legend>
            <div className="grid grid-cols-2 gap-x-3">
              {own.map((field) => (
                <label key={field.name} className="flex min-h-7 min-w-0 cursor-pointer items-center gap-1.5">
                  <input
                    type="checkbox"
                    className="shrink-0"
                    checked={chosen.includes(field.name)}
                    onChange={() => toggle(field.name)}
                  />
                  <bdi className="leading-tight wrap-anywhere">{fieldLabel(field)}</bdi>
                </label>
              ))}
            </div>
          </fieldset>
        ))}
        {sections.length === 0 && <p className="pt-1.5 text-muted">No column has that name.</p>}
      </div>
      <div className="flex items-center gap-x-3 px-1">
        <span className="mr-auto text-muted">
          {plural(chosen.length, "column")} of {fields.length}
        </span>
        <button
          className="link min-h-6 min-w-6"
          onClick={() => onChange([...new Set([...chosen, ...fields.map(({ name }) => name)])])}
        >
          All
        </button>
        <button className="link min-h-6" onClick={() => onChange(["text"])}>
          Only the text
        </button>
        {onReset && (
          <button className="link min-h-6" onClick={onReset}>
            Reset
          </button>
        )}
      </div>
    </div>
  );
}
