import { readTime } from "../../../tweet/times";
import { isNull } from "../../rows/cells";

/** What a column's cells look like. The typed kinds are the anchors by which a broken row is repaired. */
export type ColumnKind = "number" | "time" | "flag" | "code" | "word" | "phrase" | "free";

export interface ColumnShape {
  kind: ColumnKind;
  /** It was seen empty, or not seen at all. */
  optional: boolean;
}

const TESTS: Record<ColumnKind, (cell: string) => boolean> = {
  number: (cell) => /^(?:x|'|=?"|id:)?-?\d[\d.,]*(?:e\+?\d+)?['"]?$/i.test(cell.trim()),
  time: (cell) => readTime(cell.trim(), "day-first") !== null || readTime(cell.trim(), "month-first") !== null,
  flag: (cell) => /^(?:true|false|t|f|yes|no)$/i.test(cell.trim()),
  code: (cell) => /^(?:[a-z]{2,3}|[A-Z]{2,3})(?:-[a-zA-Z]{2,4})?$/.test(cell),
  word: (cell) => !/\s/.test(cell),
  // What follows a comma in a sentence starts with a space.
  phrase: (cell) => !/^\s/.test(cell),
  free: () => true,
};

/** Fewer cells than this do not show that a column never has spaces. */
const MIN_CELLS = 20;

export function fits(cell: string, shape: ColumnShape): boolean {
  return isNull(cell.trim()) ? shape.optional || !isAnchor(shape) : TESTS[shape.kind](cell);
}

/** Whether a cell of this kind could hardly be a piece of a tweet's text. */
export function isAnchor({ kind }: ColumnShape): boolean {
  return kind === "number" || kind === "time" || kind === "flag";
}

/** The narrowest kind that nearly all of a column's sampled cells have. */
export function shapeOf(cells: readonly string[]): ColumnShape {
  const stated = cells.filter((cell) => !isNull(cell.trim()));
  const kinds = Object.keys(TESTS) as ColumnKind[];
  const kind = kinds.find((one) => stated.length > 0 && stated.filter(TESTS[one]).length >= stated.length * 0.8);
  const unproven = (kind === "word" || kind === "code") && stated.length < MIN_CELLS;
  return {
    kind: unproven ? "phrase" : (kind ?? "free"),
    optional: stated.length < cells.length || stated.length === 0,
  };
}
