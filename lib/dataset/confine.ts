import type { Reader } from "./database";
import { Sql, sql } from "./sql";

/** ATTACH and SET take no parameters, so a file's name is the one kind of text that is quoted rather than bound. */
export const quotedPath = (path: string): Sql => new Sql(`'${path.replaceAll("'", "''")}'`);

const listOf = (paths: readonly string[]): Sql => new Sql(`[${paths.map((path) => quotedPath(path).text).join(", ")}]`);

/**
 * Permanently blocks a DuckDB's access to the network and to all files but its own and these. Call it before attaching
 * a dataset, so that even code hidden in an untrusted file could reach nothing else.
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
