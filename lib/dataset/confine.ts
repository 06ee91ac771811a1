import type { Reader } from "./database";
import { Sql, sql } from "./sql";

/** ATTACH and SET take no parameters, so a file's name is the one kind of text that is quoted rather than bound. */
export const quotedPath = (path: string): Sql => new Sql(`'${path.replaceAll("'", "''")}'`);

const listOf = (paths: readonly string[]): Sql => new Sql(`[${paths.map((path) => quotedPath(path).text).join(", ")}]`);

/**
 * Shuts a DuckDB off, for good, from every address and file but its own and these. It comes before a dataset is
 * attached, so that nothing in a stranger's file could reach further, even if it ran.
 */
export async function confine(
  reader: Pick<Reader, "query">,
  files: readonly string[],
  folders: readonly string[] = [],
): Promise<void> {
  await reader.query(sql`SET allowed_paths = ${listOf(files.flatMap((file) => [file, `${file}.wal`]))}`);
  await reader.query(sql`SET allowed_directories = ${listOf(folders)}`);
  await reader.query(sql`SET enable_external_access = false`);
}
