// Lists a server's dataset like a saved one. Only its classifier runs are stored in the browser.
import type { ServedDataset } from "../../api/responses";
import { fetchApi } from "./server-calls";
import { HAS_API } from "../site";
import { readStored, writeStored } from "../storage/folder";
import { type DatasetEntry, runsSchema } from "../storage/store";

let served: ServedDataset | null = null;

export const servedVersion = (): number | undefined => served?.version;

const fileOf = (id: string): string => `${id}.runs`;

const runsOf = (id: string): Promise<DatasetEntry["runs"]> =>
  readStored(fileOf(id))
    .then(async (file) => runsSchema.parse(JSON.parse(await file.text())))
    .catch(() => []);

export async function changeServedRuns(
  id: string,
  change: (runs: DatasetEntry["runs"]) => DatasetEntry["runs"],
): Promise<void> {
  await writeStored(fileOf(id), new Blob([JSON.stringify(change(await runsOf(id)))]));
}

export async function servedEntries(): Promise<DatasetEntry[]> {
  if (!HAS_API) return [];
  // If the server is unreachable, keep its dataset listed. The cards show the error.
  served = await fetchApi("dataset")
    .then(async (response) => (await response.json()).dataset)
    .catch(() => served);
  if (!served) return [];
  const { id, name, place, tweets, version } = served;
  const files = [`${id} ${version}`];
  return [
    { id, name, place, tweets, files, runs: await runsOf(id), created: 0, bytes: 0, invented: false, labelFiles: [] },
  ];
}
