import type { z } from "zod";
import { type Sql, sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import type { Analysis } from "./analysis";
import type { Filter } from "../query/filter/filter";
import { select } from "../query/select";

/** Inlines a query's parameters and removes its indentation, so that a person can read and edit it. */
function spelledOut({ text, values }: Sql): string {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  const margin = Math.min(...lines.slice(text.startsWith("\n") ? 0 : 1).map((line) => line.search(/\S/)));
  let next = 0;
  return lines
    .map((line) => line.slice(Math.min(margin, line.search(/\S/))).trimEnd())
    .join("\n")
    .replaceAll("?", () => `'${values[next++]!.replaceAll("'", "''")}'`);
}

/** The main query of an analysis, written to run on the dataset's own tables with no temporary ones. */
export async function ownQuery<P extends z.ZodObject>(
  engine: Engine,
  analysis: Analysis<P, unknown>,
  filter: Filter,
  params: z.output<P>,
): Promise<string> {
  const asked: { query: Sql; cells: number }[] = [];
  const recorder: Engine = {
    ...engine,
    cachesColumns: false,
    materialize: async (query) => sql`(${query})`,
    async query<T>(query: Sql) {
      const rows = await engine.query<T>(query);
      asked.push({ query, cells: rows.length * Object.keys(rows[0] ?? {}).length });
      return rows;
    },
  };
  const selection = await select(recorder, filter);
  asked.length = 0;
  await analysis.run(selection, params);
  // Skip name lookups: their keys are inlined, so editing them would be of no use.
  const looksUp = ({ query }: (typeof asked)[number]): boolean =>
    /^SELECT \w+ AS k, .* q WHERE \w+ IN \([\d, ]+\)$/s.test(query.text);
  const main = asked
    .filter((one) => !looksUp(one))
    .sort((a, b) => b.cells - a.cells || b.query.text.length - a.query.text.length)[0];
  return spelledOut(main?.query ?? sql`SELECT * FROM ${selection.tweets} t`);
}
