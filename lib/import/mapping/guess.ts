import { bareId, timeInId } from "../../tweet/ids";
import { type Sample, nonEmptyCells, readType } from "../rows/cells";
import {
  FIELD_SPECS,
  type FieldSpec,
  type Mapping,
  TABLE_FIELDS,
  type TableField,
  isTime,
  namesOf,
  plainName,
} from "./fields";
import { readManifest } from "../rows/own-export";
import { TABLE_FORMATS, type TableFormat } from "../rows/tables";

const share = (cells: readonly string[], test: (cell: string) => boolean): number =>
  cells.filter(test).length / cells.length;

export function formatOf(columns: readonly string[]): TableFormat | null {
  const names = new Set(columns.map(plainName));
  return TABLE_FORMATS.find(({ signature }) => signature.split(" ").every((name) => names.has(name))) ?? null;
}

function suits(field: TableField, name: string, cells: readonly string[]): boolean {
  const { accepts }: FieldSpec = TABLE_FIELDS[field];
  // A column called `type` marks tweets only if it ever says more than "tweet".
  if (name === "type" && !cells.some((cell) => (readType(cell) ?? "original") !== "original")) return false;
  // Display names with no spaces look like handles one by one, so a column of handles must be nearly pure.
  const needed = field === "author" && !name.endsWith("screenname") ? 0.9 : 0.5;
  return cells.length === 0 || !accepts || share(cells, accepts) >= needed;
}

/** Matches columns to fields by their names, where their values agree. */
export function guessByName(sample: Sample, format: TableFormat | null): Mapping {
  const names = sample.columns.map(plainName);
  // An export's own columns stay own columns, whatever their names.
  const claimed = new Set(readManifest(sample).map(({ path }) => sample.columns.indexOf(path)));
  const mapping: Mapping = {};
  const claim = (field: TableField, columns: number[]): void => {
    if (columns.length > 0) mapping[field] = columns.map((column) => sample.columns[column]!);
    for (const column of columns) claimed.add(column);
  };

  const fixed = format?.fields ?? {};
  for (const [field, name] of Object.entries(fixed))
    claim(field as TableField, name && names.includes(name) ? [names.indexOf(name)] : []);
  for (const [field, { several }] of FIELD_SPECS) {
    if (field in fixed) continue;
    const found = [...new Set(namesOf(field))].flatMap((name) => {
      const column = names.findIndex((other, index) => other === name && !claimed.has(index));
      const cells = column < 0 ? [] : nonEmptyCells(sample, column);
      return column >= 0 && suits(field, name, cells) ? [{ column, empty: cells.length === 0 }] : [];
    });
    const best = found.find(({ empty }) => !empty) ?? found[0];
    claim(
      field,
      (several ? found : best ? [best] : []).map(({ column }) => column),
    );
  }

  // One coordinate alone is something else, and stays an own column.
  if (!mapping.latitude) delete mapping.longitude;
  if (!mapping.longitude) delete mapping.latitude;

  // In some sets `name` is the handle.
  const name = sample.columns.indexOf(mapping.name?.[0] ?? "");
  const handles = nonEmptyCells(sample, name);
  if (
    !mapping.author &&
    !("author" in fixed) &&
    handles.length > 0 &&
    handles.every((cell) => /^@?\w{1,20}$/.test(cell))
  ) {
    mapping.author = mapping.name;
    delete mapping.name;
  }
  return mapping;
}

/** Adds what the values alone suggest. The user must confirm these guesses. */
export function guessByValue(sample: Sample, known: Mapping): Mapping {
  const mapping = { ...known };
  const pick = (field: TableField, score: (cells: string[]) => number): void => {
    const taken = new Set(Object.values(mapping).flat());
    const scored = sample.columns.map((name, column) => {
      const cells = nonEmptyCells(sample, column);
      return { name, score: taken.has(name) || cells.length === 0 ? 0 : score(cells) };
    });
    const best = scored.sort((a, b) => b.score - a.score)[0];
    if (!mapping[field] && best && best.score > 0) mapping[field] = [best.name];
  };
  const nearlyAll = (test: (cell: string) => boolean) => (cells: string[]) => (share(cells, test) >= 0.9 ? 1 : 0);

  pick("id", (cells) => nearlyAll((cell) => timeInId(bareId(cell)) !== null)(cells) * new Set(cells).size);
  pick(
    "time",
    nearlyAll((cell) => !/^[\d.]{1,9}$/.test(cell) && isTime(cell)),
  );
  pick("text", (cells) => {
    const prose = cells.filter(
      (cell) => /\p{L}\S* +\S|[^\0-\u0dff]{6}/u.test(cell.slice(0, 500)) && !/^[[{<]/.test(cell),
    );
    return prose.length * 2 < cells.length ? 0 : [...new Set(prose)].join("").length;
  });
  pick("author", (cells) => nearlyAll((cell) => /^@?[a-z_]\w{2,14}$/i.test(cell))(cells) * (new Set(cells).size - 1));
  return mapping;
}
