import type { z } from "zod";
import type { DatasetFacts, Engine } from "../engine/engine";
import type { Work } from "../ml/work";
import { type Analysis, type Column, type Found, type Result, needsOf } from "./analysis";
import type { Filter } from "../query/filter/filter";
import { select } from "../query/select";

/** What an analysis found, with its columns and the fields that it lacked. */
export function resultOf<P extends z.ZodObject, R>(
  { fields }: DatasetFacts,
  analysis: Analysis<P, R>,
  params: z.output<P>,
  { rows, notes = [], columns: own = [], leading = [] }: Found<R>,
): Result<R> {
  const fixed = Object.entries(analysis.columns).map(([name, type]): Column => ({ name, type }));
  const columns = [...new Map([...leading, ...fixed, ...own].map((column) => [column.name, column])).values()];
  return { rows, columns, notes, missing: needsOf(analysis, params).filter((field) => !fields.includes(field)) };
}

export async function runAnalysis<P extends z.ZodObject, R>(
  engine: Engine,
  analysis: Analysis<P, R>,
  filter: Filter,
  params: z.output<P>,
  work?: Work,
): Promise<Result<R>> {
  return resultOf(engine.facts, analysis, params, await analysis.run(await select(engine, filter), params, work));
}
