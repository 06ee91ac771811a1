export const MODEL_NAMES = { logistic: "Logistic regression", bayes: "Naive Bayes", forest: "Random forest" };
export type ModelName = keyof typeof MODEL_NAMES;
export const MODELS = Object.keys(MODEL_NAMES) as ModelName[];
