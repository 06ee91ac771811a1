// Real tweets as raw material, from a folder that holds the two files that docs/performance.md describes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { sql } from "../../lib/dataset/sql";
import { openNative } from "../../lib/engine/native";
import type { JsonObject } from "../../lib/import/rows/nested";
import { CATEGORIES, type Voice, handleOf, rankOf, wordOf } from "./invented";

const LANGUAGES: Record<string, string> = { English: "en", Russian: "ru", German: "de", Italian: "it", Spanish: "es" };
/** A row's text is drawn from this many texts on either side of its position in time. */
const NEIGHBOURS = 3000;

export function realStatuses(folder: string): JsonObject[] {
  const lines = gunzipSync(readFileSync(join(folder, "stream-2019.jsonl.gz"))).toString();
  return lines.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
}

/**
 * Uses real texts in time order, so that topics come and go. Each gets a new word and new short links, and some get a
 * new hashtag or mention, so that the distinct texts and the vocabulary keep growing. A category is a set of accounts.
 */
export async function realVoice(folder: string): Promise<Voice> {
  const database = await openNative();
  const texts = await database.query<{ text: string; language: string; account: number }>(sql`
    SELECT content AS text, language, dense_rank() OVER (ORDER BY author_id) AS account
    FROM read_csv(${join(folder, "trolls.csv.gz")}, all_varchar = true)
    WHERE content IS NOT NULL
    ORDER BY publish_date, author_id, content`);
  database.close();
  return (random, progress) => {
    const place = Math.floor(progress * texts.length) + random.int(-NEIGHBOURS, NEIGHBOURS);
    const { text, language, account } = texts.at(place % texts.length)!;
    const parts = text
      .replace(/^(\s*RT @\w+:?)+\s*/, "")
      .replace(/(?<=\/\/t\.co\/)\w{10}/g, () => random.token(10))
      .split(" ");
    parts.splice(random.int(0, parts.length - 1), 0, wordOf(rankOf(random, 2000, 0.35)));
    if (random.chance(0.1)) parts.unshift(`#${wordOf(rankOf(random, 30, 0.3))}`);
    if (random.chance(0.1)) parts.unshift(`@${handleOf(rankOf(random, 30, 0.3))}`);
    return {
      text: parts.join(" "),
      language: LANGUAGES[language] ?? "und",
      category: CATEGORIES[account % CATEGORIES.length]!,
    };
  };
}
