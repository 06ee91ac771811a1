import type { InferredName } from "../../tweet/inferred";
import type { Inferrer, Labeller, ModelFiles } from "../labeller";

/** Each inferrer's code and data are loaded only here, when its field is first needed. */
export async function loadInferrer(field: InferredName, shipped: ModelFiles): Promise<Inferrer> {
  return field === "detected_language"
    ? (await import("./detect-language")).languageDetector
    : (await import("./locate")).loadLocator(shipped);
}

/** An inferrer as a model with one task, so that it runs, resumes and is stored as any other. */
export async function loadInference(field: InferredName, shipped: ModelFiles): Promise<Labeller> {
  const { name, version, codes, infer } = await loadInferrer(field, shipped);
  const keys = new Map(codes.map((code, key) => [code, key]));
  return {
    name,
    version,
    tasks: [
      {
        name: field,
        labels: codes,
        multiple: false,
        inferred: true,
        languages: null,
        thresholds: codes.map(() => 1),
        atLeastOne: false,
        trainedOn: null,
        scores: [],
      },
    ],
    async score(texts) {
      const probabilities = new Float32Array(texts.length * codes.length);
      texts.forEach((text, index) => {
        const code = infer(text);
        if (code !== null) probabilities[index * codes.length + keys.get(code)!] = 1;
      });
      return probabilities;
    },
  };
}
