import { proxy, wrap } from "comlink";
import type { ModelFiles } from "../../labelling/labeller";
import type { ModelChoice } from "../../labelling/model-choice";
import type { Loaded, ModelHost } from "../../labelling/model-host";
import { watchForCrash } from "../errors";

export interface ModelThread extends Loaded, Omit<ModelHost, "load"> {
  close(): void;
}

/** Loads a model in a worker of its own. */
export async function startModel(choice: ModelChoice, files: ModelFiles): Promise<ModelThread> {
  const worker = new Worker(new URL("./model.worker.ts", import.meta.url));
  const host = wrap<ModelHost>(worker);
  const crash = watchForCrash(worker, "The model");
  const close = (): void => worker.terminate();
  const loaded = await Promise.race([host.load(choice, proxy(files)), crash]).catch((error: unknown) => {
    close();
    throw error;
  });
  return {
    ...loaded,
    pack: (texts) => Promise.race([host.pack(texts), crash]),
    score: (texts) => Promise.race([host.score(texts), crash]),
    close,
  };
}
