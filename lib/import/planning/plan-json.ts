import type { Source } from "../containers/bytes";
import { parseLiteral } from "../containers/json/python-literal";
import { apiV1 } from "../formats/api-v1";
import type { Mapping, TableField } from "../mapping/fields";
import { type Guess, formatOf, guessMapping } from "../mapping/guess";
import { guessNested } from "../mapping/rare-paths";
import { NO_OWN_COLUMNS } from "../own-columns/column-plan";
import type { JsonLayout } from "../reading/layout";
import type { Sample } from "../rows/cells";
import { cellOf, dottedPath, valueAt } from "../rows/nested";
import { type Sniffed, chosenColumns, readingOf } from "./choose-reading";
import type { Choices } from "./plan";
import { type Framing, sniffJson } from "./sniff-json";

/** Adds the paths into lists that the user has named, such as `versions.0.text` or `versions[0].text`. */
function withListPaths(sample: Sample, { fields = {} }: Choices): Sample {
  let { columns, rows } = sample;
  for (const wanted of Object.values(fields)) {
    const path = dottedPath(wanted ?? "");
    const list = columns.findIndex((column) => path.startsWith(`${column}.`));
    if (list < 0 || columns.includes(path)) continue;
    const rest = path.slice(columns[list]!.length + 1);
    const cells = rows.map((row) => cellOf(valueAt(parseLiteral(row[list]!), rest)));
    if (!cells.some(Boolean)) continue;
    columns = [...columns, path];
    rows = rows.map((row, at) => [...row, cells[at]!]);
  }
  return { columns, rows };
}

/**
 * What is mapped in a known format: the category, and the user's choices. Flags apply to every file, so a choice such as
 * `text=text`, which names what the format reads anyway, is taken as meant for another file.
 */
function overlayOf(
  sample: Sample,
  unstated: readonly TableField[],
  standardKeys: ReadonlySet<string>,
  choices: Choices,
): Mapping {
  const chosen = Object.entries(chosenColumns(sample.columns, choices)) as [TableField, string[]][];
  const mapping: Mapping = Object.fromEntries(
    chosen.filter(([field, [path]]) => field === "category" || (path !== undefined && !standardKeys.has(path))),
  );
  const added = sample.columns.map((path) => (path.includes(".") || standardKeys.has(path) ? "" : path));
  const guessed = added.some(Boolean) ? guessMapping({ ...sample, columns: added }, null, { text: [] }).mapping : {};
  mapping.category ??= guessed.category ?? [];
  // A key that someone has added may give what the format's own keys leave out.
  for (const field of unstated) if (guessed[field]) mapping[field] ??= guessed[field];
  if (mapping.category.length === 0) delete mapping.category;
  return mapping;
}

/** Works out how to read JSON: record by record if its format is known, else as a table. */
export async function planJson(source: Source, framing: Framing, choices: Choices): Promise<Sniffed> {
  const { formats, search, sample: found, unstated = [], notes } = await sniffJson(source, framing, choices);
  const seen = withListPaths(found, choices);
  const format = search.known ? null : formatOf(seen.columns);
  const standardKeys = new Set((formats.length > 0 ? formats : [apiV1]).flatMap((one) => [...one.standardKeys]));
  const overlay = (): Guess => ({
    mapping: overlayOf(seen, framing.archive ? [] : unstated, standardKeys, choices),
    chosen: {},
    columns: [],
    certainty: "named",
  });
  const { guess, sample, assumed } = search.known
    ? { guess: overlay(), sample: seen, assumed: [] }
    : guessNested(seen, format, (columns) => chosenColumns(columns, choices));
  const layout: JsonLayout = {
    kind: "json",
    ...framing,
    columns: sample.columns,
    reading: readingOf(guess, format, choices),
    own: NO_OWN_COLUMNS,
    search,
    owner: null,
  };
  const standardColumns = search.known ? sample.columns.filter((column) => standardKeys.has(column)) : [];
  const name = framing.archive ? "X archive" : formats.map((one) => one.name).join(" and ") || format?.name;
  return { layout, sample, guess, assumed, format: name ?? "JSON", generic: !name, notes, standardColumns };
}
