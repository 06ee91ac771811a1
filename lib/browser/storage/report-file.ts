// A dataset's report is a small file of its own, so that saving it leaves the dataset's entry, and every query, alone.
// Until that file exists, the report is the one that came inside the dataset, if any.
import { type ReportRequest, type ReportResponse, syncReport } from "../../export/report-changes";
import { explained } from "../errors";
import { canStore, readStored, storedNames, writeStored } from "./folder";

const fileOf = (id: string): string => `${id}.report`;

async function exclusively<T>(id: string, work: () => Promise<T>): Promise<T> {
  return (await canStore()) ? navigator.locks.request(`tweetlens-report-${id}`, work) : work();
}

async function readFile(id: string): Promise<string | null> {
  if (!(await storedNames()).includes(fileOf(id))) return null;
  // A first write that fails leaves an empty file.
  return (await (await readStored(fileOf(id))).text()) || null;
}

export const readReportFile = (id: string): Promise<string | null> => exclusively(id, () => readFile(id));

export function syncReportFile(
  id: string,
  request: ReportRequest,
  readImported: () => Promise<string | null>,
): Promise<ReportResponse> {
  const storage = {
    read: async () => (await readFile(id)) ?? readImported(),
    write: (content: string) => writeStored(fileOf(id), new Blob([content])),
  };
  return exclusively(id, () => syncReport(storage, request)).catch((error: unknown) =>
    Promise.reject(explained(error)),
  );
}
