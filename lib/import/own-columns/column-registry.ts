import { textColumn } from "../../dataset/buffers/columns";
import { type Writer, appendAll } from "../../dataset/database";
import type { FileField } from "../../dataset/file-fields";
import { EMPTY_COLUMN, type FileReceipt } from "../../dataset/receipt";
import { LIMITS } from "../limits";
import type { FilePlan } from "../planning/plan";
import { joinsById } from "../planning/sidecar-kinds";
import { CellType } from "./cell-values";
import {
  type ColumnStatistics,
  countValues,
  explainKind,
  inferKind,
  isDelimitedList,
  keepsPlaceholders,
} from "./column-kind";
import { type ColumnLimit, type PlannedColumn, limitOf } from "./column-plan";

/** Where a column of a file first has a value. */
export interface Occurrence {
  name: string;
  file: string;
  /** The file is joined by id, so it has a limit of its own. */
  joined: boolean;
  tweetKey: number;
}

export interface InferredField extends FileField {
  note?: string;
  /** How many tweets have a value. */
  values: number;
  /** It has placeholder cells, which are missing values in a column of its kind. */
  dropsPlaceholders: boolean;
  /** It is a list whose cells must be split at `DELIMITER`. */
  splits: boolean;
}

const hasOwnColumns = (holds: FilePlan["holds"]): boolean => holds === "tweets" || joinsById(holds);

/** Decides which own columns an import keeps, with their keys and kinds. The local importer and Spark's share it. */
export class ColumnRegistry {
  /** The key of each column that is kept. */
  readonly keys = new Map<string, number>();
  /** Planned columns take their keys in the order of the files' columns, so some keys may stay unused. */
  private readonly planned = new Map<string, PlannedColumn & { key: number }>();
  /** For each file, the columns that have a value there. */
  private readonly filled = new Map<string, Set<string>>();
  private readonly admitted = new Map<ColumnLimit, number>();
  private nextKey = 0;

  /** `earlier` are the columns of a dataset that the files are added to. */
  constructor(
    private readonly plans: readonly FilePlan[],
    earlier: readonly string[] = [],
  ) {
    for (const name of earlier) this.planned.set(name, { path: name, name, pinned: true, key: this.nextKey++ });
    for (const { layout, holds } of plans) {
      for (const column of hasOwnColumns(holds) ? (layout?.own.columns ?? []) : [])
        if (!this.planned.has(column.name)) this.planned.set(column.name, { ...column, key: this.nextKey++ });
    }
  }

  /** Admits columns in the order of their first values, up to the limit. Calls must follow the order of the tweets. */
  admit(occurrences: readonly Occurrence[]): void {
    const rank = (name: string): number => this.planned.get(name)?.key ?? this.planned.size;
    const ordered = occurrences.toSorted(
      (a, b) =>
        a.tweetKey - b.tweetKey ||
        rank(a.name) - rank(b.name) ||
        Number(b.joined) - Number(a.joined) ||
        (a.name < b.name ? -1 : 1),
    );
    for (const { name, file, joined } of ordered) {
      const planned = this.planned.get(name);
      const exempt = joined || planned?.pinned;
      const limit = limitOf(name);
      const admitted = this.admitted.get(limit) ?? 0;
      if (!this.keys.has(name) && (exempt || admitted < limit.max)) {
        this.keys.set(name, planned?.key ?? this.nextKey++);
        if (!exempt) this.admitted.set(limit, admitted + 1);
      }
      const names = this.filled.get(file) ?? new Set();
      if (planned || names.size < LIMITS.columns) this.filled.set(file, names.add(name));
    }
  }

  /** The admitted columns that have values, in the order of their keys. */
  inferFields(statisticsOf: (key: number) => ColumnStatistics): InferredField[] {
    const fields: InferredField[] = [];
    for (const [name, key] of this.keys) {
      const statistics = statisticsOf(key);
      const kind = inferKind(name, statistics, this.planned.get(name)?.kind);
      if (!kind) continue;
      const dropsPlaceholders = !keepsPlaceholders(kind) && statistics.counts[CellType.placeholder]! > 0;
      const splits = kind === "list" && isDelimitedList(statistics);
      const note = splits ? "split at ; and |" : explainKind(kind, statistics);
      fields.push({ key, name, kind, note, values: countValues(statistics), dropsPlaceholders, splits });
    }
    return fields.sort((a, b) => a.key - b.key);
  }

  /** Lists the kept and the left-out columns on each file's receipt. `receipts` are in the order of the plans. */
  report(receipts: readonly FileReceipt[], fields: readonly InferredField[]): void {
    const kept = new Set(fields.map(({ name }) => name));
    for (const [index, { name: file, layout, holds, sidecarColumns }] of this.plans.entries()) {
      if (!layout || holds === "nothing") continue;
      if (!hasOwnColumns(holds)) {
        const reason = "not joined by tweet id";
        receipts[index]!.left_out_columns = layout.own.columns.map(({ name }) => ({ name, reason }));
        continue;
      }
      const { columns, leftOut, repeats } = layout.own;
      const filled = this.filled.get(file) ?? new Set();
      const receipt = receipts[index]!;
      receipt.own_columns = fields
        .filter(({ name }) => filled.has(name))
        .map(({ name, kind, note }) => (note ? { name, kind, note } : { name, kind }));
      const listed = new Set(receipt.left_out_columns.map(({ name }) => name));
      const empty = holds === "tweets" ? EMPTY_COLUMN : "no value for any tweet of the dataset";
      receipt.left_out_columns = [
        ...[...new Set([...columns.map(({ name }) => name), ...filled])]
          .filter((name) => !(kept.has(name) && filled.has(name)) && !listed.has(name))
          .map((name) => ({ name, reason: filled.has(name) && !this.keys.has(name) ? limitOf(name).reason : empty })),
        ...repeats.map(({ column, of }) => ({ name: column.name, reason: `same as ${of}` })),
        ...leftOut,
        ...receipt.left_out_columns,
      ];
      if (holds !== "columns" || !sidecarColumns) continue;
      // Ids that match no tweet, such as those that a spreadsheet has rounded, show only in this count.
      const [fullest] = fields.filter(({ name }) => filled.has(name)).sort((a, b) => b.values - a.values);
      if (fullest)
        receipt.notes.push(`Tweets that have a value for ${fullest.name}: ${fullest.values.toLocaleString("en")}.`);
      else receipt.error ??= "None of its ids with a value is the id of a tweet in this dataset.";
    }
  }
}

export function writeFileFields(writer: Writer, fields: readonly FileField[]): Promise<void> {
  return appendAll(writer, "file_fields", {
    field_key: Int32Array.from(fields, ({ key }) => key),
    name: textColumn(fields.map(({ name }) => name)),
    kind: textColumn(fields.map(({ kind }) => kind)),
  });
}
