import { appendFileSync, readFileSync, truncateSync } from "node:fs";
import { Journal } from "../labelling/journal";
import { fileError } from "./node-files";

export function journalAt(path: string): Journal {
  try {
    appendFileSync(path, "");
  } catch (error) {
    throw fileError("write", path, error);
  }
  return new Journal({
    read: () => readFileSync(path),
    truncate: (length) => truncateSync(path, length),
    append: (bytes) => appendFileSync(path, bytes),
  });
}
