import type { ReactNode } from "react";
import { TABLE_FIELDS, type TableField } from "@/lib/import/mapping/fields";
import type { Choices, FileOutline } from "@/lib/import/planning/plan";
import type { DateOrder } from "@/lib/tweet/times";
import { ColumnCheckboxes } from "../datasets/column-checkboxes";
import { Checkbox } from "../ui/controls";
import { Notice } from "../ui/notice";
import { ZoneSelect } from "../ui/zone-select";

const MAIN_FIELDS: TableField[] = ["text", "time", "author", "id", "category", "language"];
const OTHER_FIELDS = (Object.keys(TABLE_FIELDS) as TableField[]).filter((field) => !MAIN_FIELDS.includes(field));
const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "windows-874",
  "macintosh",
  "koi8-r",
  "shift_jis",
  "gb18030",
  "big5",
  "euc-kr",
];

function Labelled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="grid min-w-0 gap-1 text-xs text-muted">
      {label}
      {children}
    </label>
  );
}

function Preview({ name, preview, mapping, mappable, ownColumns }: FileOutline): ReactNode {
  const fieldOf = (column: string): string | undefined => {
    const field = (Object.keys(mapping) as TableField[]).find((one) => mapping[one]!.includes(column));
    return field && TABLE_FIELDS[field].label;
  };
  const leftOut = new Set(ownColumns.filter(([, keep]) => !keep).map(([column]) => column));
  const own = new Set(ownColumns.map(([column]) => column));
  return (
    <div role="region" aria-label={`First rows of ${name}`} tabIndex={0} className="scrolls-sideways rounded-lg border">
      <table className="w-full text-left text-xs whitespace-nowrap">
        <thead className="bg-raised">
          <tr>
            {preview!.columns.map((column) => (
              <th key={column} scope="col" className="px-2.5 py-1.5 align-top font-medium">
                <bdi>{column}</bdi>
                <span className={`block font-normal ${fieldOf(column) ? "text-accent" : "text-muted"}`}>
                  {fieldOf(column) ??
                    (leftOut.has(column)
                      ? "left out"
                      : own.has(column)
                        ? "own column"
                        : mappable === "all"
                          ? "not used"
                          : "\u00a0")}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview!.rows.map((row, index) => (
            <tr key={index} className="border-t">
              {row.map((cell, column) => (
                <td key={column} dir="auto" className="max-w-72 truncate px-2.5 py-1">
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface FileMappingProps {
  /** Files with the same columns, which are answered together. */
  outlines: readonly FileOutline[];
  choices: Choices;
  onChange(choices: Choices): void;
}

export function FileMapping({ outlines, choices, onChange }: FileMappingProps): ReactNode {
  const outline = outlines.find(({ question }) => question) ?? outlines[0]!;
  const { name, format, question, mapping, preview, mappable, dateOrder, html, ownColumns } = outline;
  const offered = preview!.columns.filter((column) => !outline.standardColumns.includes(column));
  const chosenColumns = new Map(choices.ownColumns);
  const change = (part: Choices): void => onChange({ ...choices, ...part });

  const fieldSelect = (field: TableField): ReactNode => {
    const chosen = choices.fields?.[field];
    return (
      <Labelled key={field} label={TABLE_FIELDS[field].label}>
        <select
          className="field"
          value={chosen === undefined ? (mapping[field]?.[0] ?? "") : (chosen ?? "")}
          onChange={({ target }) => change({ fields: { ...choices.fields, [field]: target.value || null } })}
        >
          <option value="">{mappable === "all" || field === "category" ? "None" : "As the format has it"}</option>
          {(field === "category" ? preview!.columns : offered).map((column) => (
            <option key={column} value={column}>
              {column}
            </option>
          ))}
        </select>
      </Labelled>
    );
  };

  return (
    <fieldset className="grid min-w-0 grid-cols-1 gap-3 border-t pt-4">
      <legend className="sr-only">{name}</legend>
      <div className="flex flex-wrap items-center gap-x-2">
        <bdi className="font-medium wrap-anywhere">
          {outlines.length > 1 ? `${name} and ${outlines.length - 1} more like it` : name}
        </bdi>
        <span className="mr-auto text-muted">{format}</span>
        <Checkbox
          label={outlines.length > 1 ? "Leave out these files" : "Leave out this file"}
          checked={choices.leaveOut ?? false}
          onChange={(leaveOut) => change({ leaveOut })}
        />
      </div>
      {question && (
        <Notice caution>
          {question.about === "text"
            ? "No column is named as the text of the tweets. Below is a guess from the values: check it."
            : `${question.message} Choose the date order.`}
        </Notice>
      )}
      {!choices.leaveOut && (
        <>
          <Preview {...outline} />
          <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
            {MAIN_FIELDS.map(fieldSelect)}
            {mappable === "all" && mapping.time && (
              <>
                <Labelled label="Date order">
                  <select
                    className={`field ${question?.about === "date-order" ? "border-caution" : ""}`}
                    value={choices.dateOrder ?? ""}
                    onChange={({ target }) =>
                      change({ dateOrder: (target.value || undefined) as DateOrder | undefined })
                    }
                  >
                    <option value="">
                      {question?.about === "date-order"
                        ? "Choose…"
                        : dateOrder && !choices.dateOrder
                          ? `Found: ${dateOrder.replace("-", " ")}`
                          : "From the file"}
                    </option>
                    <option value="day-first">Day first: 03/04 is 3 April</option>
                    <option value="month-first">Month first: 03/04 is 4 March</option>
                  </select>
                </Labelled>
                <Labelled label="Default time zone">
                  <ZoneSelect zone={choices.zone ?? "UTC"} onChange={(zone) => change({ zone })} />
                </Labelled>
              </>
            )}
          </div>
          {ownColumns.length > 0 && (
            <ColumnCheckboxes
              legend="Own columns to keep, for filtering and charting"
              columns={ownColumns.map(([column, keep]) => ({
                name: column,
                label: column,
                checked: chosenColumns.get(column) ?? keep,
              }))}
              onChange={(column, keep) => change({ ownColumns: [...new Map(chosenColumns).set(column, keep)] })}
            />
          )}
          <details>
            <summary className="text-[13px] text-muted">More fields</summary>
            <div className="mt-3 grid grid-cols-2 gap-3 sm:grid-cols-3">{OTHER_FIELDS.map(fieldSelect)}</div>
          </details>
          <details>
            <summary className="text-[13px] text-muted">If the texts look garbled</summary>
            <div className="mt-3 grid grid-cols-2 items-end gap-3 sm:grid-cols-3">
              <Labelled label="Encoding">
                <select
                  className="field"
                  value={choices.encoding ?? ""}
                  onChange={({ target }) => change({ encoding: target.value || undefined })}
                >
                  <option value="">From the file</option>
                  {ENCODINGS.map((encoding) => (
                    <option key={encoding}>{encoding}</option>
                  ))}
                </select>
              </Labelled>
              {mappable === "all" && (
                <Checkbox
                  label="The texts are HTML"
                  checked={choices.html ?? html}
                  onChange={(html) => change({ html })}
                />
              )}
            </div>
          </details>
        </>
      )}
    </fieldset>
  );
}
