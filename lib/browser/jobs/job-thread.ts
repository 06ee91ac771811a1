import type { JobThread } from "../../ml/remote-job";
import { watchForCrash } from "../errors";

export function jobThread(worker: Worker): JobThread {
  return { endpoint: worker, crash: watchForCrash(worker, "The computation"), end: () => worker.terminate() };
}
