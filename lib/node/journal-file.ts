import { appendFileSync, existsSync, readFileSync, rmSync, statSync, truncateSync } from "node:fs";
import { Journal } from "../labelling/journal";
import { fileFault } from "./node-files";

export function journalAt(path: string): Journal {
  try {
    appendFileSync(path, "");
  } catch (error) {
    throw fileFault("write", path, error);
  }
  // One that holds nothing would only be litter after a failure.
  process.once("exit", () => existsSync(path) && statSync(path).size === 0 && rmSync(path));
  return new Journal({
    read: () => readFileSync(path),
    truncate: (length) => truncateSync(path, length),
    append: (bytes) => appendFileSync(path, bytes),
  });
}
