import type { z } from "zod";
import type { DatasetFacts, Engine } from "../engine/engine";
import type { Work } from "../ml/work";
import { type Analysis, type Column, type Found, type Result, leftOut, needsOf } from "./analysis";
import { inferenceNotes } from "./field-params";
import { ADDED_SINCE } from "./tone/labelled";
import { cautionsAbout } from "../query/filter/check-query";
import { conditionText } from "../query/filter/conditions";
import { type Filter, treeOf } from "../query/filter/filter";
import { conditionsOf, fieldsIn } from "../query/filter/tree";
import { select, selectTree } from "../query/select";
import type { Selection } from "../query/selection";

/** What an analysis found, with its columns and the fields that it lacked. */
export function resultOf<P extends z.ZodObject, R>(
  facts: DatasetFacts,
  analysis: Analysis<P, R>,
  params: z.output<P>,
  { rows, notes = [], columns: own = [], leading = [] }: Found<R>,
): Result<R> {
  const fixed = Object.entries(analysis.columns).map(([name, type]): Column => ({ name, type }));
  const columns = [...new Map([...leading, ...fixed, ...own].map((column) => [column.name, column])).values()];
  return {
    rows,
    columns,
    notes: [...notes, ...inferenceNotes(facts, analysis.tasks?.(params) ?? [])],
    missing: needsOf(analysis, params).filter((field) => !facts.fields.includes(field)),
  };
}

const MAX_CHECKED_TESTS = 5;

/** An empty selection may come from a misspelt value, so this names the tests of values that no tweet at all passes. */
async function unmatchedNotes({ engine, filter }: Selection): Promise<string[]> {
  const tests = conditionsOf(treeOf({ query: filter.query, where: filter.where })).filter(({ op }) =>
    ["=", ":", "term"].includes(op),
  );
  const notes: string[] = [];
  for (const test of tests.slice(0, MAX_CHECKED_TESTS))
    if ((await selectTree(engine, filter, test)).count === 0)
      notes.push(`No tweet in the dataset has ${conditionText(test)}.`);
  return notes;
}

/** Says so if a result depends on a task that some tweets have no labels for, because they were added after it ran. */
function unlabelledNotes({ labellings, categoryFrom }: DatasetFacts, filter: Filter, params: object): string[] {
  const named = [categoryFrom, ...fieldsIn(treeOf(filter)), ...Object.values(params).flat()].map((name) =>
    String(name)
      .toLowerCase()
      .replace(/^label_|=.*/g, ""),
  );
  return labellings.flatMap(({ task, added_since = 0 }) =>
    named.includes(task)
      ? leftOut(added_since, `came into the dataset after the ${task} model ran, with no label until it runs again`)
      : [],
  );
}

export async function runAnalysis<P extends z.ZodObject, R>(
  engine: Engine,
  analysis: Analysis<P, R>,
  filter: Filter,
  params: z.output<P>,
  work?: Work,
): Promise<Result<R>> {
  const selection = await select(engine, filter);
  const result = resultOf(engine.facts, analysis, params, await analysis.run(selection, params, work));
  const unmatched = selection.count > 0 ? [] : await unmatchedNotes(selection);
  const explained = result.notes.some((note) => note.includes(ADDED_SINCE));
  const unlabelled = explained ? [] : unlabelledNotes(engine.facts, filter, params);
  const cautions = cautionsAbout(engine.facts, filter.query ?? "");
  return { ...result, notes: [...cautions, ...unmatched, ...result.notes, ...unlabelled] };
}
