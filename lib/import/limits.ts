const MB = 1 << 20;

/** Bounds that keep time and memory linear on any input. docs/formats.md gives the reason for each. */
export const LIMITS = {
  /** One line, or one JSON record, in bytes. */
  record: 64 * MB,
  /** One quoted cell, in characters. A quote that is not closed within this is taken for a stray one. */
  cell: MB,
  /** The lines that one unquoted row may spill over. */
  spilledLines: 100,
  columns: 5000,
  /** The own columns that are kept from an import's files of tweets, and from each file that is joined by id. */
  ownColumns: 64,
  /** Nested own columns, such as `user.listedCount`, have this limit of their own, so they never crowd others out. */
  nestedOwnColumns: 32,
  /** Lists and objects inside one another. */
  nesting: 100,
  /** Compressed layers around one file. */
  layers: 3,
  /** Unpacked size over packed size, which applies once `ratioFrom` bytes have come out. */
  ratio: 500,
  ratioFrom: 64 * MB,
  /** What has to be held whole: a Parquet row group, a workbook's shared strings, a packed zip or database, a Zstandard window. */
  held: 512 * MB,
  /** How much of the rejected rows is kept for download: rows of one file, and characters of one row. */
  rejectedRows: 100_000,
  rejectedLength: 100_000,
} as const;

export const megabytes = (bytes: number): string => `${Math.round(bytes / MB)} MB`;
