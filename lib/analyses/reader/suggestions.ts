import { z } from "zod";
import { requireKind } from "../../dataset/fields";
import { suggestValues } from "../../query/counting/suggest";
import { defineAnalysis, topParam } from "../analysis";
import { tasksAmong } from "../field-params";

export type { Suggestion } from "../../query/counting/suggest";

export const suggestions = defineAnalysis({
  name: "suggestions",
  title: "Suggestions",
  method:
    "The most common values of a field that start with what was typed; failing those, the ones that contain it, or " +
    "whose display name does. It serves the pickers, and so looks at the whole dataset, whatever the filter.",
  params: z.object({
    field: z.string().default("author").describe("Category, list or text field to suggest values of"),
    typed: z.string().default("").describe("What was typed so far"),
    top: topParam(),
  }),
  needs: [],
  tasks: ({ field }) => tasksAmong([field]),
  columns: { value: "text", name: "text", tweets: "count" },

  async run({ engine }, { field, typed, top }) {
    const { name } = requireKind(engine.facts, field, ["category", "list", "text"], "A suggestion");
    return { rows: await suggestValues(engine, name, typed, top) };
  },
});
