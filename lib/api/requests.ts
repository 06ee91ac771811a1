// Schemas of the API's requests. A request holds names and validated values, never SQL or a path.
import { z } from "zod";
import { filterSchema } from "../query/filter/filter";
import { searchChangeSchema } from "../query/search/search-list";
import { NETWORK_KINDS } from "../analyses/networks/edges";
import { labellingSchema } from "../dataset/labellings";
import { EXPORT_FORMATS, type ExportFormat } from "../export/encoders";
import { reportRequestSchema } from "../export/report-changes";
import { modelChoiceSchema } from "../labelling/model-choice";

const view = { categoryFrom: z.string().max(200).optional() };
const filtered = { ...view, filter: filterSchema.strict().prefault({}) };
const params = z.record(z.string(), z.unknown()).default({});

export const analysisRequestSchema = z.strictObject({ ...filtered, params });

const givenLabels = z
  .strictObject({
    labelling: labellingSchema.omit({ scored: true, inferred: true, removesStopWords: true }),
    keys: z.instanceof(Int32Array),
    labels: z.instanceof(Int32Array),
    scores: z.instanceof(Float32Array),
  })
  .refine(
    ({ labelling, keys, labels, scores }) =>
      labels.length === keys.length &&
      scores.length === keys.length &&
      keys.every((key, at) => key > (keys[at - 1] ?? -1)) &&
      labels.every(
        (label, at) => label < 0 || (label < labelling.labels.length && scores[at]! >= 0 && scores[at]! <= 1),
      ),
    "each tweet needs a key, in ascending order, a valid label index, and a score from 0 to 1",
  );

export const ACTIONS = {
  facts: z.strictObject(view),
  compute: z.strictObject({ ...filtered, name: z.string(), params }),
  "tweets-at": z.strictObject({ ...view, keys: z.array(z.number().int().min(0)).max(10_000) }),
  "rejected-rows": z.strictObject(view),
  export: z.strictObject({
    ...filtered,
    format: z.enum(Object.keys(EXPORT_FORMATS) as ExportFormat[]),
    sample: z.strictObject({ size: z.number().int().min(1), seed: z.number().int().min(0) }).optional(),
    key: z.string().min(1).optional(),
    include: z.array(z.string()).max(1000).optional(),
    columns: z.array(z.string()).max(1000).optional(),
  }),
  graph: z.strictObject({ ...filtered, kind: z.enum(NETWORK_KINDS) }),
  label: z.strictObject({ choice: modelChoiceSchema.default({ kind: "built-in" }) }),
  "keep-labels": z.strictObject({ given: givenLabels }),
  "add-files": z.strictObject({}),
  "change-searches": searchChangeSchema,
  "sync-report": reportRequestSchema,
  "add-statuses": z.strictObject({
    statuses: z.array(z.tuple([z.string().min(1).max(100), z.enum(["available", "unavailable"])])),
  }),
};

export type Action = keyof typeof ACTIONS;
export type ActionInput<A extends Action> = z.input<(typeof ACTIONS)[A]>;
