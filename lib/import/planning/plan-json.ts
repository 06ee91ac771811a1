import type { Source } from "../containers/bytes";
import { formatOf, guessByName } from "../mapping/guess";
import { withRarePaths } from "../rows/nested";
import { NO_OWN_COLUMNS } from "../own-columns/column-plan";
import type { JsonLayout } from "../reading/layout";
import { type Sniffed, corrected, readingOf } from "./choose-reading";
import type { Choices } from "./plan";
import { sniffJson } from "./sniff-json";

/** Works out how to read JSON: record by record if its format is known, else as a table. */
export async function planJson(
  source: Source,
  framing: Pick<JsonLayout, "encoding" | "newline" | "lines" | "archive">,
  choices: Choices,
): Promise<Sniffed> {
  const reading = readingOf({ columns: [], rows: [] }, null, {}, choices);
  const bare: JsonLayout = {
    kind: "json",
    ...framing,
    columns: [],
    reading,
    own: NO_OWN_COLUMNS,
    known: true,
    owner: null,
  };
  const { formats, sample: found } = await sniffJson(source, bare);

  if (framing.archive || formats.length > 0) {
    const { category } = corrected(guessByName(found, null), found.columns, choices);
    const layout = { ...bare, columns: found.columns, reading: { ...reading, mapping: category ? { category } : {} } };
    const format = framing.archive ? "X archive" : formats.join(" and ");
    return { layout, sample: found, format, generic: false, notes: [] };
  }
  const sample = withRarePaths(found);
  const format = formatOf(sample.columns);
  const mapping = corrected(guessByName(sample, format), sample.columns, choices);
  const layout = {
    ...bare,
    known: false,
    columns: sample.columns,
    reading: readingOf(sample, format, mapping, choices),
  };
  return { layout, sample, format: format?.name ?? "JSON", generic: !format, notes: [] };
}
