import type { z } from "zod";
import type { Engine } from "../engine/engine";
import type { Work } from "../ml/work";
import { type Analysis, type Column, type Result, needsOf } from "./analysis";
import type { Filter } from "./filter";
import { select } from "./selection";

export async function runAnalysis<P extends z.ZodObject, R>(
  engine: Engine,
  analysis: Analysis<P, R>,
  filter: Filter,
  params: z.output<P>,
  work?: Work,
): Promise<Result<R>> {
  const needs = needsOf(analysis, params);
  const {
    rows,
    notes = [],
    columns: own = [],
    leading = [],
  } = await analysis.run(await select(engine, filter), params, work);
  const fixed = Object.entries(analysis.columns).map(([name, type]): Column => ({ name, type }));
  const columns = [...new Map([...leading, ...fixed, ...own].map((column) => [column.name, column])).values()];
  return { rows, columns, notes, missing: needs.filter((field) => !engine.facts.fields.includes(field)) };
}
