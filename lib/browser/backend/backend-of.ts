import type { Backend } from "./backend";
import { serverBackend } from "./server-backend";
import type { DatasetView } from "../engine/session";
import { tabBackend } from "./tab-backend";

export function backendOf(entry: DatasetView): Backend {
  return entry.place ? serverBackend(entry.categoryFrom) : tabBackend(entry);
}
