import { createWriteStream, existsSync, mkdirSync, renameSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { type Random, createRandom, weightedKeys, zipf } from "../lib/ml/random";

export const CATEGORIES = [
  "donations",
  "damage",
  "advice",
  "sympathy",
  "evacuations",
  "casualties",
  "response",
  "personal",
  "missing",
  "needs",
  "information",
  "unrelated",
];

const HEADER =
  "tweet_id,user_id,created_at,screen_name,name,text,source,in_reply_to_status_id,in_reply_to_screen_name,is_quote,is_retweet,favorite_count,retweet_count,has_media,country_code,followers_count,verified,lang,category\n";
const SYLLABLES = [..."bcdfghklmnprstvw"].flatMap((consonant) =>
  ["a", "e", "i", "o", "u", "ar", "en", "ol"].map((vowel) => consonant + vowel),
);
const STOP_WORDS = "the to and of a in is for on we are this with that at be it you from have".split(" ");
const START = Date.UTC(2023, 8, 1);
const SPAN = 90 * 86_400_000;
const TWITTER_EPOCH = 1288834974657;

const language = weightedKeys({ en: 75, es: 10, fr: 5, pt: 4, de: 3, und: 3 });
const country = zipf(["US", "GB", "IN", "CA", "NG", "AU", "ES", "ZA", "MX", "FR", "BR", "DE", "PH", "IE", "KE"]);
const source = zipf(["Phone App", "Web App", "Tablet App", "Scheduler", "News Feeder"]);

/** The invented word of a rank. Rarer words are longer. */
function wordOf(rank: number): string {
  let word = "";
  for (let rest = rank + 150; rest > 0; rest = Math.floor(rest / SYLLABLES.length))
    word += SYLLABLES[rest % SYLLABLES.length];
  return word;
}

/** A rank with no upper end, so that new words, tags and accounts keep coming however many rows are drawn. */
function rankOf(random: Random, head: number, tail: number): number {
  return Math.min(Math.floor(head * (random.pareto(tail) - 1)), 2e9);
}

const accountOf = (random: Random): number =>
  random.chance(0.15) ? rankOf(random, 30, 0.6) : rankOf(random, 60_000, 1.1);
export const handleOf = (account: number): string => `${wordOf(account)}_${account % 97}`;

function textOf(random: Random, topic: number): string {
  const parts = Array.from({ length: random.int(6, 28) }, () => {
    if (random.chance(0.38)) return random.pick(STOP_WORDS);
    const word = wordOf(random.chance(0.2) ? topic * 60 + rankOf(random, 20, 1.5) : rankOf(random, 120, 0.5));
    return random.chance(0.06) ? `${word},` : random.chance(0.1) ? word[0]!.toUpperCase() + word.slice(1) : word;
  });
  if (random.chance(0.02)) parts.push('"so" &amp;\nso');
  if (random.chance(0.12)) parts.push("🌊");
  while (random.chance(0.45)) parts.push(`#${wordOf(rankOf(random, 8, 0.4))}`);
  while (random.chance(0.3)) parts.push(`@${handleOf(rankOf(random, 30, 0.35))}`);
  if (random.chance(0.02))
    parts.push(
      `https://youtu.be/${wordOf(rankOf(random, 200, 0.7))
        .padEnd(11, "_")
        .slice(0, 11)}`,
    );
  else if (random.chance(0.3)) parts.push(`https://${wordOf(rankOf(random, 10, 0.6))}.example/${random.token(10)}`);
  return parts.join(" ");
}

function* linesOf(rows: number, categories: number): Generator<string> {
  const category = zipf(CATEGORIES.slice(0, categories), 0.6);
  const random = createRandom(1234);
  const recent: { handle: string; text: string; label: string }[] = [];
  let block = HEADER;
  for (let row = 0; row < rows; row++) {
    const time = START + Math.floor((row / rows) * SPAN);
    const id = (BigInt(time - TWITTER_EPOCH) << 22n) + BigInt(random.int(1, 4_000_000));
    const account = accountOf(random);
    const original =
      recent.length > 0 && random.chance(0.4) ? recent[rankOf(random, 50, 0.7) % recent.length] : undefined;
    const label = original?.label ?? category(random);
    const text = original ? `RT @${original.handle}: ${original.text}` : textOf(random, CATEGORIES.indexOf(label));
    if (!original)
      recent[recent.length < 5000 ? recent.length : random.int(0, 4999)] = { handle: handleOf(account), text, label };
    const reply = !original && random.chance(0.2) ? [id - 999_999_999n, handleOf(accountOf(random))] : ["", ""];
    const followers = Math.floor(
      (5e6 / (account + 5) + (account % 900)) * (1 + ((account % 7) - 2) * (row / rows) * 0.05),
    );
    const cells = [
      id,
      1000 + account * 7,
      new Date(time).toISOString().replace(/\.\d+/, ""),
      handleOf(account),
      `${wordOf(account % 5000)} ${wordOf(account)}`,
      /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text,
      source(random),
      ...reply,
      !original && random.chance(0.06),
      Boolean(original),
      rankOf(random, 1, 0.9),
      rankOf(random, 0.5, 0.9),
      random.chance(0.18),
      random.chance(0.05) ? country(random) : "",
      followers,
      account % 50 === 0,
      language(random),
      label,
    ];
    block += `${cells.join(",")}\n`;
    if (block.length < 1 << 20) continue;
    yield block;
    block = "";
  }
  yield block;
}

/** Writes seeded, invented tweets as CSV, unless an earlier run has left the file, and gives its path. */
export async function generateCsv(rows: number, categories = CATEGORIES.length): Promise<string> {
  const path = `bench/data/tweets-${rows}-${categories}.csv`;
  if (existsSync(path)) return path;
  mkdirSync("bench/data", { recursive: true });
  await pipeline(linesOf(rows, categories), createWriteStream(`${path}.part`));
  renameSync(`${path}.part`, path);
  return path;
}
