import { expect } from "@playwright/test";
import { Sql } from "../../lib/dataset/sql";
import { DATASET_TABLES } from "../../lib/dataset/tables";
import { openNative } from "../../lib/engine/native";

/** Keys of categories and descriptions are given in another order, and decide nothing, so their texts are compared. */
const READS: Record<string, (table: (name: string) => string) => string> = {
  tweets: (table) =>
    `SELECT * EXCLUDE (category_key) FROM ${table("tweets")} LEFT JOIN ${table("categories")} USING (category_key)`,
  category_words: (table) =>
    `SELECT * EXCLUDE (category_key) FROM ${table("category_words")} LEFT JOIN ${table("categories")} USING (category_key)`,
  categories: (table) => `SELECT category FROM ${table("categories")}`,
  authors: (table) => `SELECT * EXCLUDE (bio_key) FROM ${table("authors")} LEFT JOIN ${table("bios")} USING (bio_key)`,
};

/** Checks that a folder of Parquet holds just the rows that a dataset file does. */
export async function expectSameTables(file: string, folder: string) {
  const database = await openNative();
  await database.attach([file], folder);
  for (const name of DATASET_TABLES.filter((one) => one !== "bios" && one !== "meta")) {
    const read = READS[name] ?? ((table) => `SELECT * FROM ${table(name)}`);
    const here = read((one) => `part_0.${one}`);
    const there = read((one) => `read_parquet('${folder}/${one}/*.parquet') ${one}`);
    const only = (a: string, b: string) => database.query(new Sql(`(${a}) EXCEPT ALL (${b}) ORDER BY ALL LIMIT 3`));
    expect
      .soft({ here: await only(here, there), there: await only(there, here) }, name)
      .toEqual({ here: [], there: [] });
  }
  const meta = (from: string) => database.query(new Sql(`SELECT value FROM ${from} WHERE name = 'fields'`));
  expect(await meta(`read_parquet('${folder}/meta/*.parquet')`)).toEqual(await meta("part_0.meta"));
  database.close();
}
