import type { Result } from "@/lib/analyses/analysis";

/** A result of `aggregate` whose columns have the names of its fields and its measure, for the table and the CSV. */
export function withFieldNames<R extends Result<object>>(
  result: R,
  { by, measure }: { by: string[]; measure: string },
): R {
  const [group = "group", series] = by;
  const value = measure.replace(":", "_");
  const wanted = new Map<string, string | undefined>([
    ["group", group],
    ["series", series],
    ["group_below", `${group}_below`],
    ["series_below", `${series}_below`],
    // A count is the column `tweets` again.
    ["value", measure === "count" ? undefined : value],
    ["group_value", measure === "count" ? undefined : `group_${value}`],
  ]);
  const taken = new Set(result.columns.map(({ name }) => name).filter((name) => !wanted.has(name)));
  const names = result.columns.flatMap((column) => {
    let name = wanted.has(column.name) ? wanted.get(column.name) : column.name;
    if (name === undefined) return [];
    while (wanted.has(column.name) && taken.has(name)) name += "_";
    taken.add(name);
    return [{ column, name }];
  });
  return {
    ...result,
    columns: names.map(({ column, name }) => ({ ...column, name })),
    rows: result.rows.map((row) =>
      Object.fromEntries(names.map(({ column, name }) => [name, Reflect.get(row, column.name)])),
    ),
  };
}
