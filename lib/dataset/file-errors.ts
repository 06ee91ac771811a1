import { InputError, messageOf } from "../tweet/input-error";

export const newerFile = (): InputError =>
  new InputError("This dataset was written by a newer Tweetlens. Update Tweetlens to open it.");

export const damagedFile = (how: string): InputError =>
  new InputError(`This dataset's file is damaged: ${how}. Import its tweets again, or get another copy.`);

/** Rewords a DuckDB error that is about the file. A block's checksum is verified only when a query first reads it. */
export function asFileError(error: unknown): unknown {
  const message = messageOf(error);
  if (/^IO Error: Trying to read a database file with version number/.test(message)) return newerFile();
  if (/^IO Error: Corrupt database file/.test(message)) return damagedFile("a part of it fails its checksum");
  if (/^IO Error: Could not read (all|enough) bytes/.test(message)) return damagedFile("it is truncated");
  return error;
}
