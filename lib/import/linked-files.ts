// Some exports keep part of what they know about a file's tweets in a second file. Such a file is checked when the
// import is planned, and read again with the tweets that it belongs to, so that only one set is in memory at a time.
import { InputError } from "../tweet/input-error";
import { type Source, headOf } from "./containers/bytes";
import { asUtf8, decodeText } from "./containers/encoding";
import { type LinkedData, object, objects } from "./formats/json-format";
import { addLongPosts } from "./formats/x/long-posts";
import { LIMITS, megabytes } from "./limits";
import type { JsonObject } from "./rows/nested";

export interface LinkedFile {
  kind: keyof LinkedData;
  source: Source;
  encoding: string;
}

const ARCHIVE_ASSIGNMENT = /^\s*window\.YTD\.\w+\.part\d+ *=/;

/** The JSON value of a whole file. */
export async function parseLinkedFile({ source, encoding }: Omit<LinkedFile, "kind">): Promise<unknown> {
  const bytes = await headOf(asUtf8(source.open(), encoding), LIMITS.record + 1);
  if (bytes.length > LIMITS.record) throw new InputError(`It is over ${megabytes(LIMITS.record)}.`);
  try {
    return JSON.parse(decodeText(bytes).replace(ARCHIVE_ASSIGNMENT, ""));
  } catch {
    throw new InputError("It is not valid JSON, so the tweets that it belongs to were read without it.");
  }
}

export async function readLinkedFiles(files: readonly LinkedFile[]): Promise<LinkedData> {
  const data: LinkedData = {};
  for (const file of files) {
    const value = await parseLinkedFile(file);
    if (file.kind === "longPosts") addLongPosts(value, (data.longPosts ??= {}));
    else if (file.kind === "actor") data.actor = object(value);
    else {
      const includes: JsonObject = (data.includes ??= {});
      for (const key of ["users", "tweets", "posts", "places", "media"]) {
        const list = [...objects(includes[key]), ...objects(object(value)[key])];
        if (list.length > 0) includes[key] = list;
      }
    }
  }
  return data;
}
