// What looks wrong in the way that a file was read, and what would put it right.
import type { FileReceipt, ImportWarning } from "../dataset/receipt";
import { fieldCalled } from "./mapping/field-names";
import { TABLE_FIELDS, type TableField } from "./mapping/fields";
import type { FilePlan } from "./planning/plan";
import { MISFIT, UNREADABLE_COUNT } from "./rows/row-cells";
import { UNREADABLE_TIME } from "./rows/table-tweet";

/** A fault in fewer of the rows than this is listed on the receipt, but not warned of. */
const MIN_SHARE = 0.05;
const MIN_MARKUP_SHARE = 0.01;

export interface Findings {
  withMarkup: number;
  /** Duplicates whose text is not that of the previous row with their id. */
  conflicts: number;
}

const whole = (count: number): string => count.toLocaleString("en");

function useColumn(field: TableField, column: string): ImportWarning["fix"] {
  return { label: `Read ${TABLE_FIELDS[field].label.toLowerCase()} from "${column}"`, fields: { [field]: column } };
}

function missingTimes({ suggestions = {}, mapping, preview }: FilePlan, { found }: FileReceipt): ImportWarning[] {
  if (found.includes("time")) return [];
  const [dates] = suggestions.time ?? [];
  if (dates !== undefined)
    return [{ message: `No tweet has a time, though "${dates}" looks like dates.`, fix: useColumn("time", dates) }];
  if (mapping.time || !preview) return [];
  const column = preview.columns.findIndex((name) => fieldCalled(name) === "time");
  const example = preview.rows.map((row) => row[column]).find(Boolean);
  if (example === undefined) return [];
  const message = `No tweet has a time: "${preview.columns[column]}" has values such as "${example.slice(0, 40)}", which cannot be read as dates.`;
  return [{ message, choose: "time" }];
}

function missingAuthors({ suggestions = {}, mapping }: FilePlan, { found }: FileReceipt): ImportWarning[] {
  if (["author", "name", "author_id"].some((field) => found.includes(field))) return [];
  const field = suggestions.author ? "author" : "name";
  const [column] = suggestions[field] ?? [];
  if (column !== undefined)
    return [{ message: `No tweet has an author, though "${column}" may name them.`, fix: useColumn(field, column) }];
  const [empty] = mapping.author ?? mapping.name ?? [];
  return empty === undefined ? [] : [{ message: `No tweet has an author: "${empty}" names none.`, choose: "author" }];
}

function unreadValues({ mapping }: FilePlan, { read, reasons }: FileReceipt): ImportWarning[] {
  const noted = (...wanted: string[]): FileReceipt["reasons"] =>
    reasons.filter(({ reason, count }) => wanted.includes(reason) && count >= read * MIN_SHARE);
  const [times] = noted(UNREADABLE_TIME);
  const [misfits] = noted(MISFIT, UNREADABLE_COUNT);
  return [
    times && {
      message: `${whole(times.count)} of the values in "${mapping.time?.[0]}" could not be read as a time, first on line ${times.lines[0]}.`,
      choose: "time",
    },
    misfits && {
      message: `${whole(misfits.count)} values do not fit their columns and were left out, first on line ${misfits.lines[0]}. If the columns change there, split the file at that line and import both parts.`,
    },
  ].filter((warning) => warning !== undefined);
}

/** Keys of JSON that the sample did not have are own columns, even if they are named like a field. */
function lateColumns({ layout, mapping }: FilePlan, { own_columns }: FileReceipt): ImportWarning[] {
  if (layout?.kind !== "json" || layout.search.known) return [];
  return own_columns.flatMap(({ name }) => {
    const field = layout.columns.includes(name) ? null : fieldCalled(name);
    if (!field || mapping[field]) return [];
    return [
      {
        message: `"${name}" first appears late in the file, and was kept as an own column.`,
        fix: useColumn(field, name),
      },
    ];
  });
}

export function findWarnings(
  plan: FilePlan,
  receipt: FileReceipt,
  { withMarkup, conflicts }: Findings,
): ImportWarning[] {
  if (plan.mappable !== "all" || receipt.kept === 0) return [];
  const warnings: ImportWarning[] = [];
  const { mapping } = plan;
  const [rival] = plan.suggestions?.text ?? [];
  if (plan.textGuessed && rival !== undefined) {
    warnings.push({
      message: `The text was read from "${mapping.text![0]}", but "${rival}" holds sentences too.`,
      fix: useColumn("text", rival),
    });
  }
  if (conflicts > 1 && conflicts >= receipt.read * MIN_SHARE) {
    warnings.push({
      message: `${whole(conflicts)} rows were dropped as duplicates though their texts differ. "${(mapping.id ?? mapping.url)?.[0]}" may not identify the tweets.`,
      fix: { label: "Keep every row, without ids", fields: { id: null, url: null } },
    });
  }
  if (!plan.layout!.reading.style.html && withMarkup >= Math.max(receipt.read * MIN_MARKUP_SHARE, 2)) {
    warnings.push({
      message: `${whole(withMarkup)} texts have HTML tags, which are counted as words.`,
      fix: { label: "Read the texts as HTML", html: true },
    });
  }
  return [
    ...warnings,
    ...[missingTimes, missingAuthors, unreadValues, lateColumns].flatMap((find) => find(plan, receipt)),
  ];
}
