import type { Receipt } from "../../dataset/receipt";
import type { Backend, LongWork } from "./backend";
import type { PickedFile } from "../importing/import.worker";
import { withinFolder } from "../labelling/model-files";
import { act, fetchApi } from "./server-calls";

const listening = ({
  report,
  signal,
}: LongWork): { signal: AbortSignal; onProgress(now: { stage: string; done: number }): void } => ({
  signal,
  onProgress: ({ stage, done }) => report(stage, done),
});

/** The only files of a model's folder that the server can need. */
const MODEL_FILE = /\.(json|txt|onnx|onnx_data)$/;

/** The dataset of the server that this page came from. */
export function serverBackend(categoryFrom: string | undefined): Backend {
  return {
    facts: () => act("facts", { categoryFrom }),

    async run({ name }, filter, params, signal) {
      const body = JSON.stringify({ filter, params, categoryFrom });
      return (await fetchApi(`analyses/${name}`, { method: "POST", body, signal })).json();
    },

    compute: ({ name }, filter, params, work) =>
      act("compute", { name, filter, params, categoryFrom }, listening(work)),
    tweetsAt: (keys, signal) => act("tweets-at", { keys: [...keys], categoryFrom }, { signal }),
    rejectedRows: () => act("rejected-rows", { categoryFrom }),
    wholeGraph: (filter, kind, work) => act("graph", { filter, kind, categoryFrom }, listening(work)),
    exportTweets: (filter, order, onPiece, work) =>
      act("export", { ...order, filter, categoryFrom }, { ...listening(work), onPiece }),

    label({ choice, folder = [] }, onProgress, signal) {
      const files = withinFolder(folder.filter(({ path }) => MODEL_FILE.test(path)));
      return act("label", { choice }, { signal, files, onProgress });
    },

    keepLabels: (given) => act("keep-labels", { given: given as never }),
    addStatuses: (statuses) => act("add-statuses", { statuses: [...statuses] as never }),
    changeSearches: (change) => act("change-searches", change),
    syncReport: (request) => act("sync-report", request),
  };
}

/** Adds labels, own columns, groups or video statuses from files. The server reads them, and refuses new tweets. */
export function addFilesOnServer(files: readonly PickedFile[], signal: AbortSignal): Promise<Receipt> {
  return act("add-files", {}, { signal, files: files.map(({ path, file }) => [path, file]) });
}
