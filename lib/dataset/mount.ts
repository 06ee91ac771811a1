import { type Catalog, type Part, duckdbCatalog, duckdbParts } from "./catalog";
import type { Reader } from "./database";
import { canBeCategories, findField } from "./fields";
import { damagedFile } from "./file-errors";
import { type FileField, overlayFileFields } from "./file-fields";
import { type Inference, inferredValuesOf, isInference, withoutStopWords } from "./inferences";
import { makeFieldCategories, makeLabelCategories, readCategorySource } from "./label-categories";
import { type Labelling, labelsOf } from "./labellings";
import { FORMAT_VERSION, type Meta } from "./meta";
import { openPart } from "./migrations";
import { type SavedSearch, readSavedSearches } from "./saved-searches";
import { type Sql, joined, named, sql } from "./sql";
import { DATASET_TABLES, type TableName, columnsOf, emptyRelation } from "./tables";

/** A dataset as it is mounted. */
export interface Mounted extends Meta {
  /** The task whose labels stand in for the categories. */
  categoryFrom: string | null;
  /** The field whose values stand in for the categories. */
  categoryField: string | null;
  fileFields: FileField[];
  /** The inferred fields that have been worked out. They are not among `labellings`. */
  inferences: Inference[];
  savedSearches: SavedSearch[];
}

/**
 * Makes a dataset and its attachments read as one set of tables. An attachment's
 * table takes the place of an earlier one of that name, and its labels the place of earlier ones for that task.
 * `categoryFrom` names a task or a category field (see `readCategorySource`), and is ignored if the dataset has neither.
 */
export async function mountParts(catalog: Catalog, files: readonly Part[], categoryFrom?: string): Promise<Mounted> {
  const { view } = catalog;
  const parts: Part[] = [];
  const metas: Meta[] = [];
  for (const file of files) {
    const { part, meta } = await openPart(catalog, file);
    parts.push(part);
    metas.push(meta);
  }
  const owners = new Map(parts.flatMap((part) => [...part.tables].map((table) => [table, part] as const)));

  const stored = (table: TableName): Sql => {
    if (!owners.has(table)) throw damagedFile(`it has no table ${table}`);
    return owners.get(table)!.table(table);
  };
  // Fetching a few tweets by key goes through `texts`, because a positional join hides keys from the scan.
  await view(sql`texts`, sql`SELECT tweet_key, id, text, language_key, target_id FROM ${stored("tweets")}`);

  const labellings = new Map<string, Labelling>();
  const inferences = new Map<string, Inference>();
  const views = new Map(DATASET_TABLES.map((table) => [table, sql`SELECT * FROM ${stored(table)}`]));
  for (const [index, part] of parts.entries()) {
    for (const [key, labelling] of metas[index]!.labellings.entries()) {
      const rows = sql`SELECT tweet_key, label_key, ordinal, score FROM ${part.table("tweet_labels")} WHERE task_key = ${key}`;
      if (!isInference(labelling)) {
        labellings.set(labelling.task, labelling);
        await view(labelsOf(labelling.task), rows);
      } else if (!inferences.has(labelling.task)) {
        // The first run of an inference stands, because a later one finds the stop words already left out.
        inferences.set(labelling.task, labelling);
        await view(inferredValuesOf(labelling.task), rows);
        if (labelling.task === "detected_language" && part.tables.has("stop_words")) {
          inferences.set(labelling.task, { ...labelling, removesStopWords: true });
          const tables = withoutStopWords((table) => (table === "stop_words" ? part.table(table) : stored(table)));
          for (const [table, query] of tables) views.set(table, query);
        }
      }
    }
  }

  const rejected = parts.map(({ table }) => sql`SELECT * FROM ${table("rejected_rows")}`);
  views.set("rejected_rows", joined(rejected, " UNION ALL "));
  views.set("report", sql`SELECT * FROM ${owners.has("report") ? stored("report") : emptyRelation("report")}`);
  const { fileFields, names, values } = await overlayFileFields(catalog, parts);
  views.set("file_fields", names);
  views.set("tweet_fields", values);
  const withCategories = (categories: Sql): Sql => {
    const columns = columnsOf("tweets").map(([name]) => named(name === "category_key" ? `c.${name}` : `t.${name}`));
    return sql`SELECT ${joined(columns)} FROM ${catalog.alongside(stored("tweets"), categories)}`;
  };
  if (owners.has("tweet_categories")) views.set("tweets", withCategories(stored("tweet_categories")));
  for (const [name, query] of views) await view(named(name), query);
  const facts = {
    fields: metas.flatMap((meta) => meta.fields),
    labellings: [...labellings.values()],
    inferences: [...inferences.values()],
    fileFields,
    savedSearches: await readSavedSearches(catalog),
    receipt: { ...metas[0]!.receipt, files: metas.flatMap((meta) => meta.receipt.files) },
  };

  const source = readCategorySource(categoryFrom ?? "");
  const labelling = labellings.get(source.task);
  const field = labelling || source.fills ? undefined : findField(facts, source.task);
  const categoryField = field && field.name !== "category" && canBeCategories(field) ? field : undefined;
  if (labelling)
    await makeLabelCategories(catalog, labelling, source.fills, views.get("tweets")!, stored("categories"));
  else if (categoryField) await makeFieldCategories(catalog, categoryField, views.get("tweets")!);
  if (labelling || categoryField) {
    facts.fields.push("category");
    await view(sql`tweets`, withCategories(sql`label_categories`));
    await view(sql`categories`, sql`SELECT * FROM label_names`);
    await view(sql`category_words`, sql`SELECT * FROM ${stored("category_words")} WHERE FALSE`);
  }

  return {
    ...facts,
    format_version: FORMAT_VERSION,
    fields: [...new Set(facts.fields)],
    categoryFrom: labelling?.task ?? null,
    categoryField: categoryField?.name ?? null,
  };
}

/** The same for the files that are attached to a DuckDB as `aliases`. */
export async function mount(reader: Reader, aliases: readonly string[], categoryFrom?: string): Promise<Mounted> {
  return mountParts(duckdbCatalog(reader), await duckdbParts(reader, aliases), categoryFrom);
}
