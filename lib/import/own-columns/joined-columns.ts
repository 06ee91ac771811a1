// The own columns of files that are joined to the tweets by id. They are held in memory, as labels are.
import { integers } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import type { LeftOutColumn } from "../../dataset/receipt";
import type { Layout } from "../reading/layout";
import { type OwnColumn, filterCells, takeCells } from "./column-builder";
import { findExcess, limitOf } from "./column-plan";
import { type OwnCell, OwnColumnsReader } from "./column-reader";

/** Tells whether two rows of one id have the same values. The order of a record's keys does not count. */
function hashCells(cells: readonly OwnCell[]): number {
  let sum = 0;
  for (const { node, value } of cells) {
    const text = `${node.column.name}\0${value.text}`;
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    sum = (sum + (hash ^ (hash >>> 15))) | 0;
  }
  return sum;
}

export class JoinedFile {
  readonly reader: OwnColumnsReader;
  private readonly rowOfId = new IdTable();
  private readonly hashes = integers();
  /** `cellOfRow` gives the position in the column of each row's cell, or -1. */
  private columns: { column: OwnColumn; cellOfRow: Int32Array }[] = [];

  constructor(
    readonly name: string,
    private readonly layout: Layout,
  ) {
    this.reader = new OwnColumnsReader(layout);
  }

  /** Adds the cells of the id with this fingerprint. The first row of an id is the one that is kept. */
  add(id: Int32Array, cells: readonly OwnCell[]): "kept" | "duplicate" | "conflict" {
    const hash = hashCells(cells);
    const earlier = this.rowOfId.get(id, 0);
    if (earlier >= 0) return this.hashes.get(earlier) === hash ? "duplicate" : "conflict";
    this.rowOfId.set(id, 0, this.hashes.length);
    this.reader.add(this.hashes.length, cells);
    this.hashes.push(hash);
    return "kept";
  }

  /** Ends the reading, and gives the columns that are over the limit. */
  finish(): LeftOutColumn[] {
    const pinned = new Set(this.layout.own.columns.filter((column) => column.pinned).map(({ name }) => name));
    const all = this.reader.finish();
    const excess = findExcess(all.filter(({ name }) => !pinned.has(name)));
    this.columns = all
      .filter((column) => !excess.has(column))
      .map((column) => {
        const cellOfRow = new Int32Array(this.hashes.length).fill(-1);
        column.rows.forEach((row, cell) => (cellOfRow[row] = cell));
        return { column: { ...column, joinedFrom: this.name }, cellOfRow };
      });
    return [...excess].map(({ name }) => ({ name, reason: limitOf(name).reason }));
  }

  /** A batch's own columns with this file's added. Where both have a value under one name, this file's is kept. */
  overlay(batchColumns: readonly OwnColumn[], ids: Int32Array): OwnColumn[] {
    if (this.columns.length === 0) return [...batchColumns];
    const fileRows = new Int32Array(ids.length / 2).map((_, row) => this.rowOfId.get(ids, row * 2));
    let columns = [...batchColumns];
    for (const { column, cellOfRow } of this.columns) {
      const cellAt = (row: number): number => (fileRows[row]! < 0 ? -1 : cellOfRow[fileRows[row]!]!);
      const rows = fileRows.map((_, row) => row).filter((row) => cellAt(row) >= 0);
      columns = columns.map((other) =>
        other.name === column.name ? filterCells(other, (row) => cellAt(row) < 0) : other,
      );
      columns.push({ ...takeCells(column, rows.map(cellAt)), rows });
    }
    return columns;
  }

  get names(): string[] {
    return this.columns.map(({ column }) => column.name);
  }
}
