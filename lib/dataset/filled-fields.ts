import { BUILT_IN_ENTRIES, type BuiltInName } from "../tweet/fields";
import type { Reader } from "./database";
import { type Sql, joined, named, sql } from "./sql";

/** The built-in fields that have at least one value. Each probe stops at the first, so this does not scan the tables. */
export async function findFilledFields(
  reader: Pick<Reader, "query">,
  table: (name: string) => Sql = named,
): Promise<BuiltInName[]> {
  const probes = BUILT_IN_ENTRIES.map(
    ([, field], index) =>
      sql`(SELECT ${index} AS field FROM ${table(field.table)} x WHERE ${named(`x.${field.column}`)} IS NOT NULL LIMIT 1)`,
  );
  const rows = await reader.query<{ field: number }>(joined(probes, " UNION ALL "));
  return rows.map(({ field }) => BUILT_IN_ENTRIES[field]![0]).sort();
}
