// Finds the own cells of rows and records, and collects them into columns.
import {
  MAX_COLUMN_DEPTH,
  type JsonObject,
  ROUNDED,
  holdsObject,
  isObject,
  parseObject,
  wrappedValue,
} from "../rows/nested";
import { unguard } from "../rows/own-export";
import { LIMITS } from "../limits";
import type { Layout } from "../reading/layout";
import { CellReader, type CellValue } from "./cell-values";
import { type OwnColumn, OwnColumnBuilder } from "./column-builder";
import { type PlannedColumn, nameOfPath } from "./column-plan";

/** A column, or a key at some depth of a record. The nodes form a tree, so that no path is built twice. */
interface PathNode {
  column: PlannedColumn;
  depth: number;
  /** Null if the column is mapped or left out. */
  reader: CellReader | null;
  builder?: OwnColumnBuilder;
  children?: Map<string, PathNode>;
}

export interface OwnCell {
  node: PathNode;
  value: CellValue;
}

const isRounded = (value: unknown): boolean => typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** A JSON value as a cell. Unless the record was parsed with `exact` numbers, a rounded one has it parsed again. */
function toCell(value: unknown, exact: boolean): string {
  if (typeof value === "string") return value;
  const check = (_: string, inner: unknown): unknown => {
    if (!exact && isRounded(inner)) throw ROUNDED;
    return inner;
  };
  return typeof value === "object" ? JSON.stringify(value, check) : String(check("", value));
}

/** Reading a row has no effect on the columns until its cells are passed to `add`. */
export class OwnColumnsReader {
  /** The records had more different keys than are looked at. */
  overflowed = false;
  private readonly planned: Map<string, PlannedColumn>;
  private readonly ignored: Set<string>;
  private readonly root: PathNode = { column: { path: "", name: "" }, depth: 0, reader: null };
  private readonly tableNodes: { index: number; node: PathNode }[];
  private readonly builders = new Map<string, OwnColumnBuilder>();
  private unplanned = 0;

  constructor(private readonly layout: Layout) {
    const { columns, used, leftOut, repeats } = layout.own;
    this.planned = new Map(columns.map((column) => [column.path, column]));
    this.ignored = new Set([...used, ...leftOut.map(({ name }) => name), ...repeats.map(({ column }) => column.path)]);
    const header = layout.kind === "table" ? layout.header : [];
    this.tableNodes = header
      .map((path, index) => ({ index, node: this.createNode(path, 1) }))
      .filter(({ node }) => node.reader);
  }

  readRow(cells: readonly string[]): OwnCell[] {
    const found: OwnCell[] = [];
    for (const { index, node } of this.tableNodes) if (cells[index]) this.visit(node, cells[index], true, found);
    return found;
  }

  /** Adds the cells of a record to `found`, apart from its format's `standardKeys`. */
  readRecord(record: JsonObject, standardKeys: ReadonlySet<string> | null, exact: boolean, found: OwnCell[]): void {
    for (const key in record) if (!standardKeys?.has(key)) this.visitChild(this.root, key, record[key], exact, found);
  }

  add(row: number, cells: readonly OwnCell[]): void {
    for (const { node, value } of cells) (node.builder ??= this.builderOf(node.column.name)).add(row, value);
  }

  finish(): OwnColumn[] {
    return Array.from(this.builders.values(), (builder) => builder.finish());
  }

  private builderOf(name: string): OwnColumnBuilder {
    if (!this.builders.has(name)) this.builders.set(name, new OwnColumnBuilder(name));
    return this.builders.get(name)!;
  }

  private createNode(path: string, depth: number): PathNode {
    const { reading, kind } = this.layout;
    const column = this.planned.get(path) ?? { path, name: nameOfPath(path), dateOrder: reading.dateOrder };
    const syntax = { ...column, zone: reading.zone, hasNull: kind === "json" };
    return { column, depth, reader: this.ignored.has(path) ? null : new CellReader(syntax) };
  }

  private visitChild(parent: PathNode, key: string, value: unknown, exact: boolean, found: OwnCell[]): void {
    if (value === null || value === undefined) return;
    let node = (parent.children ??= new Map()).get(key);
    if (!node) {
      const path = parent.depth === 0 ? key : `${parent.column.path}.${key}`;
      if (!this.planned.has(path) && !this.ignored.has(path) && ++this.unplanned > LIMITS.columns) {
        this.overflowed = true;
        return;
      }
      parent.children.set(key, (node = this.createNode(path, parent.depth + 1)));
    }
    if (node.reader) this.visit(node, value, exact, found);
  }

  private visit(node: PathNode, value: unknown, exact: boolean, found: OwnCell[]): void {
    const { kind, guarded } = node.column;
    const isLiteral = typeof value === "string" && !kind && (value === "{}" || holdsObject(value));
    const object = isLiteral ? parseObject(value) : value;
    if (isObject(object)) {
      const wrapped = wrappedValue(object);
      if (wrapped !== undefined && wrapped !== null) return this.visit(node, wrapped, exact, found);
      if (node.depth < MAX_COLUMN_DEPTH) {
        for (const key in object) this.visitChild(node, key, object[key], exact || isLiteral, found);
        return;
      }
    }
    const cell = toCell(value, exact).trim();
    const read = node.reader!.read(guarded ? unguard(cell) : cell);
    if (read) found.push({ node, value: read });
  }
}
