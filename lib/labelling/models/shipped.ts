import type { Labeller, ModelFiles } from "../labeller";
import type { ShippedChoice } from "../model-choice";

/** Loads a model that comes with Tweetlens. `shipped` reads a file in public/models. */
export async function loadShipped(choice: ShippedChoice, shipped: ModelFiles): Promise<Labeller> {
  return choice.kind === "built-in"
    ? (await import("./built-in")).loadBuiltIn(shipped)
    : (await import("../inference/inferrer")).loadInference(choice.name, shipped);
}
