import { Split } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Field } from "@/lib/dataset/fields";
import { MissingInferences } from "../labelling/inference";
import { useDataset } from "../view/dataset-context";
import { fieldLabel, fieldsMatching, inSections, useFields } from "../view/fields";
import { FieldSummary } from "./field-summary";

interface FieldListProps {
  /** The names of the fields that the chart is by. */
  chosen: readonly string[];
  /** False while the chart is being computed, which should not wait for the list. */
  ready: boolean;
  onGroup(field: Field): void;
  onSplit(field: Field): void;
}

const KIND_NAMES = {
  category: "Category",
  number: "Number",
  time: "Time",
  flag: "Yes or no",
  text: "Text",
  list: "List",
};

/** A field's figures are computed only while its row is in view, because a wide dataset has a hundred fields. */
function FieldRow({ field, chosen, ready, onGroup, onSplit }: FieldListProps & { field: Field }): ReactNode {
  const row = useRef<HTMLLIElement>(null);
  const [visible, setVisible] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setVisible(entries.at(-1)!.isIntersecting));
    observer.observe(row.current!);
    return () => observer.disconnect();
  }, []);
  const label = fieldLabel(field);
  const { receipt, categoryFrom, categoryField } = useDataset().facts;
  // A user looks for their column under its own name, which the import has replaced by "Category".
  const fromFiles = field.name === "category" && !categoryFrom && !categoryField;
  const column = fromFiles && receipt.files.find(({ columns }) => columns.category)?.columns.category;
  const place = chosen.indexOf(field.name);
  return (
    <li ref={row} className={`group relative rounded-lg px-2 py-1.5 ${place >= 0 ? "bg-wash" : "hover:bg-raised"}`}>
      <div className="flex items-center gap-2">
        <button
          className="min-h-6 min-w-0 text-left text-[13px] font-medium wrap-anywhere after:absolute after:inset-0"
          aria-label={`Group by ${label}`}
          aria-pressed={place === 0}
          title={`In filters and on the command line: ${field.name}`}
          onClick={() => onGroup(field)}
        >
          <bdi>{label}</bdi>
        </button>
        <span className="mr-auto min-w-14 flex-1 truncate text-xs text-muted">
          {column ? <bdi>From the column “{column}”</bdi> : KIND_NAMES[field.kind]}
        </span>
        <button
          className="relative grid size-6 shrink-0 place-items-center rounded text-muted hover:bg-surface hover:text-ink disabled:invisible aria-pressed:text-accent"
          aria-label={`Split by ${label}`}
          aria-pressed={place === 1}
          title="Split by this field"
          disabled={place === 0}
          onClick={() => onSplit(field)}
        >
          <Split size={14} />
        </button>
      </div>
      <FieldSummary field={field} ready={ready && visible} />
    </li>
  );
}

/** Every field of the dataset, with a small picture of its values among the selected tweets. */
export function FieldList(props: FieldListProps): ReactNode {
  const [typed, setTyped] = useState("");
  const fields = fieldsMatching(useFields(), typed);
  return (
    <section
      aria-label="Fields"
      className="panel flex min-w-0 flex-col pt-4 xl:max-h-[calc(100dvh-12rem)] xl:min-h-96 print:hidden"
    >
      <div className="flex items-center gap-3 px-4 pb-2">
        <h2 className="text-[15px] font-semibold">Fields</h2>
        <input
          type="search"
          className="field flex-1"
          aria-label="Find a field to chart"
          placeholder="Find a field"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </div>
      <div className="overflow-y-auto px-2 pb-2">
        {inSections(fields).map(([heading, own]) => (
          <div key={heading}>
            <h3 className="px-2 pt-2 pb-1 text-xs font-medium text-muted">{heading}</h3>
            <ul className="grid grid-cols-1 gap-0.5 sm:max-xl:grid-cols-2 lg:max-xl:grid-cols-3">
              {own
                .toSorted((a, b) => Number(a.kind === "text") - Number(b.kind === "text"))
                .map((field) => (
                  <FieldRow key={field.name} field={field} {...props} />
                ))}
            </ul>
          </div>
        ))}
        {!typed.trim() && <MissingInferences />}
        {fields.length === 0 && <p className="px-2 py-3 text-muted">No field has that name.</p>}
      </div>
    </section>
  );
}
