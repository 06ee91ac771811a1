import { type Sql, sql } from "../dataset/sql";

/** Applied to every DuckDB that we open, in the browser and natively. */
export const SETTINGS: Sql[] = [
  // Extensions would be downloaded from DuckDB's servers on first use. None is needed.
  sql`SET autoinstall_known_extensions = false`,
  sql`SET autoload_known_extensions = false`,
  // Dictionary and RLE compression save almost no space here. FSST makes a file a third smaller, but inserts 50%
  // slower, and every search would have to decompress the texts.
  sql`SET disabled_compression_methods = 'dictionary,rle,fsst'`,
  // Keys are dense, so a GROUP BY on up to 2²² of them can index an array instead of hashing.
  sql`SET perfect_ht_threshold = 22`,
];
