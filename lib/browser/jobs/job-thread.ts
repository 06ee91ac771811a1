import type { JobThread } from "../../ml/remote-job";
import { crashOf } from "../errors";

export function jobThread(worker: Worker): JobThread {
  return { endpoint: worker, crash: crashOf(worker, "The work"), end: () => worker.terminate() };
}
