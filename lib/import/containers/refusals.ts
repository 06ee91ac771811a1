// Files that people may take for data, but that cannot be read. Each is named, with the command that converts it.

const fromPandas = (reader: string): string =>
  `pandas.${reader}.to_json("tweets.jsonl", orient="records", lines=True, date_format="iso")`;
const writeFromR = (value: string): string =>
  `jsonlite::stream_out(${value}, file("tweets.jsonl"), digits = NA, POSIXt = "ISO8601", UTC = TRUE)`;

/** Patterns for a file's first bytes, read as Latin-1. The first that matches applies. */
/* eslint-disable no-control-regex -- these are binary signatures */
const REFUSALS: [signature: RegExp, error: string][] = [
  [/^\xd0\xcf\x11\xe0/, "It is an old or password-protected Office file. Save it as .xlsx or CSV."],
  [/^7z\xbc\xaf/, "It is a 7z archive. Unpack it first: 7z x FILE"],
  [/^Rar!\x1a/, "It is a RAR archive. Unpack it first: unrar x FILE"],
  [/^\x04\x22\x4d\x18/, "It is compressed with LZ4. Unpack it first: lz4 -d FILE"],
  [/^\x5d\0\0[^]{7}(?:\0{3}|\xff{3})\0/, "It is compressed with LZMA. Unpack it first: unlzma FILE"],
  [/^\x1f\x9d/, "It is compressed with Unix compress. Unpack it first: gzip -d FILE"],
  [/^%PDF-/, "It is a PDF document, not a file of tweets."],
  [/^[^]{8}DUCK@/, "It is a DuckDB file. A dataset opens on its own, not as part of an import."],
  [/^version https:\/\/git-lfs/, "It is a Git LFS pointer, not the file itself. Fetch it with `git lfs pull`."],
  [
    /^(?:X\n\0\0\0[\x02\x03]|B\n[\x02\x03]\0\0\0|A\r?\n[23]\r?\n\d{6}\r?\n\d{6}\r?\n)/,
    `It is an RDS file. Convert it in R: ${writeFromR('readRDS("FILE")')}`,
  ],
  [/^RD[ABX][23]\r?\n[ABX]\r?\n/, `It is an RData file. Convert it in R: ${writeFromR('get(load("FILE")[1])')}`],
  [
    /^(?:ARROW1\0\0|FEA1\0)/,
    'It is a Feather or Arrow file. Convert it in Python: pandas.read_feather("FILE").to_parquet("tweets.parquet")',
  ],
  [
    /^\xff{4}[^]{3}\0[^]\0\0\0/,
    'It is an Arrow stream. Convert it in Python: pyarrow.ipc.open_stream("FILE").read_pandas().to_parquet("tweets.parquet")',
  ],
  [
    /^(?:<stata_dta>|[\x6e-\x73][\x01\x02]\x01\0)/,
    `It is a Stata file. Convert it in Python: ${fromPandas('read_stata("FILE")')}`,
  ],
  [/^\$FL[23]@\(#\)/, `It is an SPSS file. Convert it in Python: ${fromPandas('read_spss("FILE")')}`],
  [
    /^\x6d\xe2\x99\x81/,
    "It is a mongodump archive. Load it with mongorestore --archive=FILE, and save the collection with mongoexport.",
  ],
  // A document's length, and then the type and name of its first value.
  [
    /^[^]{3}\0[\x01-\x12][\w$]{2,}\0/,
    "It is BSON, as mongodump writes. Convert it: bsondump --outFile=tweets.jsonl FILE",
  ],
  [
    /^(?:\x80[\x02-\x05]|\([dl]p[01]\n|ccopy_reg\n|[\]}]q[\0\x01])/,
    `It is a Python pickle, which can run code when it is opened. If you trust it, convert it in Python: ${fromPandas('DataFrame(pandas.read_pickle("FILE"))')}`,
  ],
  [/^\x37\x7f\x06[\x82\x83]/, "It is the write-ahead log of an SQLite database. Give it together with the database."],
];
/* eslint-enable no-control-regex */

/** Why a file with this start cannot be read, if it is of a kind that is known and refused. */
export function refusalOf(head: Uint8Array): string | undefined {
  const text = String.fromCharCode(...head.subarray(0, 64));
  return REFUSALS.find(([signature]) => signature.test(text))?.[1];
}
