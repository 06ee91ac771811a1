// An aggregate in loops over cached columns. It takes a tenth of the time that DuckDB-WASM's joins and hash tables do.
import { integers, sequence } from "../../dataset/buffers/columns";
import { named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { topIndicesWithTies } from "../../ml/sparse";
import type { Selection } from "../selection";
import { canCacheUses, columnCacheOf } from "./column-cache";
import { type Grid, fitsGrid, gridOf, sizesOf, visitCells } from "./grid";
import type { CountedColumns, Plan, PlannedGrouping, PlannedMeasure } from "./plan";
import { type Groups, fitsMemory, statisticOf } from "./statistics-in-memory";
import { type TermMeasure, candidatesByAuthors, countTerms } from "./terms-in-memory";

type Numbers = Int32Array | Float64Array;

function pick<T extends Numbers>(values: T, rows: Int32Array): T {
  const picked = values instanceof Int32Array ? new Int32Array(rows.length) : new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at]!]!;
  return picked as T;
}

function keyColumns({ keyOf }: Grid, cells: Int32Array): CountedColumns {
  const columns: CountedColumns = {};
  for (const [name, key] of Object.entries(keyOf)) {
    const keys = new Int32Array(cells.length);
    for (let row = 0; row < cells.length; row++)
      keys[row] = row > 0 && cells[row] === cells[row - 1] ? keys[row - 1]! : key(cells[row]!);
    columns[name] = keys;
  }
  return columns;
}

/** The column of `countTerms` that holds a measure, if any does. */
function termMeasureOf(measure: PlannedMeasure, { field, missing }: PlannedGrouping): TermMeasure | undefined {
  if (measure.of === "tweets" || (measure.of === "uses" && measure.field === field)) return measure.of as TermMeasure;
  return measure.of === "distinct" && measure.source.column === "author_key" && !missing ? "authors" : undefined;
}

async function countByTerm(
  engine: Engine,
  keys: Int32Array,
  grid: Grid,
  list: PlannedGrouping,
  { measures, top, rankBy }: Plan,
): Promise<CountedColumns> {
  const cache = columnCacheOf(engine);
  const counted = measures.map((measure) => termMeasureOf(measure, list)!);
  const by = counted[measures.findIndex(({ name }) => name === rankBy)]!;
  const cut = top === undefined || top === Infinity ? undefined : { top, by };
  const withTweets = counted.includes("tweets");
  const authors = counted.includes("authors") ? await cache.column("author_key") : undefined;
  const uses = await cache.uses(list.source);
  const isPruned = authors && cut?.by === "authors" && grid.axes.length === 0;
  const only = isPruned ? candidatesByAuthors(keys, grid, uses, list, { top: cut.top, authors }) : list.only;
  const found = countTerms(keys, grid, uses, { ...list, only }, { cut, withTweets, authors });
  const leaders = cut && topIndicesWithTies(found[by], cut.top, 0);
  const kept = (column: Int32Array): Int32Array => (leaders ? pick(column, leaders) : column);
  return {
    ...keyColumns(grid, kept(found.cell)),
    [list.key]: kept(found.term),
    ...Object.fromEntries(measures.map(({ name }, at) => [name, kept(found[counted[at]!])])),
  };
}

/** The tweets of a few cells, found in one pass, so that each further measure reads only those. */
function groupsAmong(keys: Int32Array, grid: Grid, cells: Int32Array): Groups {
  const rowOf = new Int32Array(grid.size).fill(-1);
  cells.forEach((cell, row) => (rowOf[cell] = row));
  const tweets = integers();
  const rows = integers();
  visitCells(grid, keys, (block, own) => {
    for (let at = 0; at < block.length; at++) {
      if (own[at]! < 0 || rowOf[own[at]!]! < 0) continue;
      tweets.push(block[at]!);
      rows.push(rowOf[own[at]!]!);
    }
  });
  return { size: cells.length, visit: (block) => block(tweets.view(), rows.view()) };
}

/** The cells that may make the ranking, among those that have tweets. */
async function leadingCells(
  engine: Engine,
  plan: Plan,
  grid: Grid,
  sizes: Int32Array,
  all: Groups,
): Promise<Int32Array> {
  const { groupings, measures, rankBy, having, top = Infinity } = plan;
  const measure = measures.find(({ name }) => name === rankBy);
  if (top === Infinity || measure?.of === "tweets") return topIndicesWithTies(sizes, top, 1);
  const cells = topIndicesWithTies(sizes, Infinity, 1);
  if (measure) {
    const values = pick(await statisticOf(engine, measure, all), cells);
    for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) values[at] = -Infinity;
    return pick(cells, topIndicesWithTies(values, top, -Infinity));
  }
  const { key, source } = groupings[0]!;
  const values = await columnCacheOf(engine).byKey(sql`
    SELECT ${named(source.dictionary!.key)}, ${named(rankBy)} FROM ${source.dictionary!.table}
    WHERE ${named(rankBy)} IS NOT NULL AND ${having ? named(having) : sql`TRUE`}`);
  const keyOf = grid.keyOf[key]!;
  const ranks = cells.map((cell) => values[keyOf(cell)] ?? -1);
  return pick(cells, topIndicesWithTies(ranks, top, 0));
}

async function countByCell(engine: Engine, keys: Int32Array, grid: Grid, plan: Plan): Promise<CountedColumns> {
  const all: Groups = { size: grid.size, visit: (block) => visitCells(grid, keys, block) };
  const sizes = sizesOf(keys, grid);
  const cells = grid.axes.length === 0 ? sequence(1) : await leadingCells(engine, plan, grid, sizes, all);
  const columns = keyColumns(grid, cells);
  const isCut = plan.top !== undefined && cells.length < grid.size / 10;
  let few: Groups | undefined;
  for (const measure of plan.measures) {
    if (measure.of === "tweets") columns[measure.name] = pick(sizes, cells);
    else if (isCut)
      columns[measure.name] = await statisticOf(engine, measure, (few ??= groupsAmong(keys, grid, cells)));
    else columns[measure.name] = pick(await statisticOf(engine, measure, all), cells);
  }
  return columns;
}

function fitsTerms(list: PlannedGrouping, { measures, having, attributes, rankBy }: Plan): boolean {
  const { source, only, without } = list;
  const countsTerms = measures.every((measure) => termMeasureOf(measure, list));
  // Links have no keys by which some could be chosen.
  const chosenByKey = source.dictionary !== undefined || (!only && without.length === 0);
  return canCacheUses(source) && countsTerms && chosenByKey && !having && !attributes.includes(rankBy);
}

/**
 * A column for each grouping's key and each measure. A ranking has only the rows that may make it. Null if the engine
 * caches no columns, or if the plan reads others than it caches.
 */
export async function countInMemory({ engine, cachedKeys }: Selection, plan: Plan): Promise<CountedColumns | null> {
  const list = plan.groupings.find(({ source }) => source.multiple);
  const others = plan.groupings.filter((grouping) => grouping !== list);
  const ranksByAttribute = plan.attributes.includes(plan.rankBy);
  const fits = list ? fitsTerms(list, plan) : plan.measures.every(fitsMemory) && (!plan.having || ranksByAttribute);
  const grid = cachedKeys && fits && others.every(fitsGrid) ? await gridOf(engine, others) : null;
  if (!grid) return null;
  const keys = await cachedKeys!();
  return list ? countByTerm(engine, keys, grid, list, plan) : countByCell(engine, keys, grid, plan);
}
