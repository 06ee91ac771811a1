import { type Sql, sql } from "../dataset/sql";

/** Applied to every DuckDB that we open, in the browser and natively. */
export const SETTINGS: Sql[] = [
  // Extensions would be downloaded from DuckDB's servers on first use. None is needed.
  sql`SET autoinstall_known_extensions = false`,
  sql`SET autoload_known_extensions = false`,
  // The first two save next to no space. Packed texts make a file a third smaller, but an insert half as slow again,
  // and they would be unpacked for every search.
  sql`SET disabled_compression_methods = 'dictionary,rle,fsst'`,
  // Keys are dense, so a GROUP BY on up to 2²² of them can index an array instead of hashing.
  sql`SET perfect_ht_threshold = 22`,
];
