import { z } from "zod";
import { type Field, fieldsOf, requireField } from "../../dataset/fields";
import { aggregate } from "../../query/counting/aggregate";
import { listParam } from "../../query/list-param";
import { defineAnalysis } from "../analysis";
import { tasksAmong } from "../field-params";

export type ColumnRow = Pick<Field, "name" | "label" | "kind" | "origin"> & {
  filled: number;
  distinct: number;
  /** Only for a number. */
  min: number | null;
  max: number | null;
};

export const columns = defineAnalysis({
  name: "columns",
  title: "Fields",
  method:
    "The fields that the dataset has: the files' own columns, models' labels, inferred fields, and the built-in " +
    "fields that have any value. Filled counts the selected tweets that have a value, and distinct their different values, or for a list " +
    "its different items. A number also has its lowest and highest value.",
  params: z.object({ field: listParam("Only these fields") }),
  needs: [],
  tasks: ({ field }) => tasksAmong(field),
  columns: {
    name: "text",
    kind: "text",
    origin: "text",
    filled: "count",
    distinct: "count",
    min: "number",
    max: "number",
    label: "text",
  },

  async run(selection, { field: chosen }) {
    const { facts } = selection.engine;
    const fields = chosen.length > 0 ? chosen.map((name) => requireField(facts, name)) : fieldsOf(facts);
    const rows: ColumnRow[] = [];
    for (const { name, kind, origin, label } of fields) {
      const of = { field: name, withRetweets: true };
      const [counts] = await aggregate<{ filled: number; different: number; low?: number; high?: number }>(selection, {
        measures: {
          filled: { ...of, of: "filled" },
          different: { ...of, of: "distinct" },
          ...(kind === "number" && { low: { ...of, of: "min" }, high: { ...of, of: "max" } }),
        },
      });
      const { filled, different, low = null, high = null } = counts!;
      rows.push({ name, kind, origin, filled, distinct: different, min: low, max: high, label });
    }
    return { rows };
  },
});
