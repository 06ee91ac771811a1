import { bareId, hasZeroedTail, intactId, readStatusUrl, timeInId } from "../../tweet/ids";
import { type Sample, decodeBytes, isBytes, isNull } from "../rows/cells";
import { conceptsOf } from "./field-names";

/** A test of values looks at no more than this many, spread over the sample. */
const MAX_TESTED = 60;

function spread<T>(items: readonly T[]): readonly T[] {
  if (items.length <= MAX_TESTED) return items;
  return Array.from({ length: MAX_TESTED }, (_, at) => items[Math.floor((at * items.length) / MAX_TESTED)]!);
}

/** A column of a sample, with the measures by which it is judged. */
export class SampledColumn {
  readonly concepts: string[];
  /** A cell for each row, which is empty where the value is missing. */
  readonly cells: string[];
  /** Its cells were written as Python bytes. */
  readonly isBytes: boolean;
  readonly values: string[];
  private readonly tested: readonly string[];
  private distinctValues?: number;

  constructor(
    readonly name: string,
    cells: readonly string[],
  ) {
    this.concepts = conceptsOf(name);
    this.isBytes = cells.some(isBytes) && cells.filter(isBytes).length > cells.filter(Boolean).length * 0.9;
    this.cells = (this.isBytes ? cells.map(decodeBytes) : cells).map((cell) =>
      isNull((cell = cell.trim())) || cell === "-" ? "" : cell,
    );
    this.values = this.cells.filter(Boolean);
    this.tested = spread(this.values);
  }

  get distinct(): number {
    return (this.distinctValues ??= new Set(this.values).size);
  }

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  /** The share of rows that have a value. */
  get filled(): number {
    return this.values.length / Math.max(this.cells.length, 1);
  }

  /** 1 if no value repeats, and near 0 if all do. */
  get variety(): number {
    return this.distinct / Math.max(this.values.length, 1);
  }

  has(...concepts: string[]): boolean {
    return concepts.some((concept) => this.concepts.includes(concept));
  }

  /** The mean of a measure over the values, or the share of them that pass a test. It is 0 if there are none. */
  mean(measure: (cell: string) => number | boolean): number {
    const { tested } = this;
    return tested.reduce((sum, cell) => sum + Number(measure(cell)), 0) / Math.max(tested.length, 1);
  }

  /** Whether at least `share` of the values pass a test. It stops as soon as that is settled. */
  mostly(test: (cell: string) => boolean, share = 0.5): boolean {
    const { tested } = this;
    let needed = Math.max(Math.ceil(tested.length * share), 1);
    for (let at = 0; needed > 0 && needed <= tested.length - at; at++) if (test(tested[at]!)) needed--;
    return needed === 0;
  }

  /** The share of rows in which this column agrees with another. `agree` gives null for a row that says nothing. */
  agreement(other: SampledColumn | undefined, agree: (cell: string, other: string) => boolean | null): number | null {
    if (!other) return null;
    const rows = [...this.cells.keys()].filter((row) => this.cells[row] && other.cells[row]);
    const verdicts = spread(rows)
      .map((row) => agree(this.cells[row]!, other.cells[row]!))
      .filter((verdict) => verdict !== null);
    return verdicts.length === 0 ? null : verdicts.filter(Boolean).length / verdicts.length;
  }

  /**
   * How far this column determines another: its different values, over the different pairs of the two. It is 1 if equal
   * values here always have equal values there, as an id has one text.
   */
  determines(other: SampledColumn | undefined, counts: (cell: string) => boolean = () => true): number {
    const keys = new Set<string>();
    const pairs = new Set<string>();
    this.cells.forEach((cell, row) => {
      if (!cell || !other?.cells[row] || !counts(cell)) return;
      keys.add(cell);
      // A truncated copy of a text is the same text.
      pairs.add(`${cell}\n${other.cells[row].slice(0, 60)}`);
    });
    return pairs.size === 0 ? 1 : keys.size / pairs.size;
  }
}

export function sampledColumns({ columns, rows }: Sample): SampledColumn[] {
  return columns.map(
    (name, column) =>
      new SampledColumn(
        name,
        rows.map((row) => row[column] ?? ""),
      ),
  );
}

/** Whether no spreadsheet can have rounded this id. */
export function isExactId(cell: string): boolean {
  const id = intactId(cell);
  return id !== null && !hasZeroedTail(id);
}

/** The time inside a Twitter id, a rounded one or a link to a tweet. */
export function timeInCell(cell: string): number | null {
  const rounded = /^\d\.\d{8,}e\+?1[5-8]$/i.test(cell) ? BigInt(Number(cell)).toString() : null;
  return timeInId(readStatusUrl(cell)?.id ?? rounded ?? bareId(cell));
}
