import { createRandom, zipf } from "../../lib/ml/random";
import { snowflake } from "../../lib/sample/twitter-json";
import { type Saying, type Voice, accountOf, handleOf, rankOf, timeAt, wordOf } from "./invented";

const HEADER =
  "tweet_id,user_id,created_at,screen_name,name,text,source,in_reply_to_status_id,in_reply_to_screen_name,is_quote,is_retweet,favorite_count,retweet_count,has_media,country_code,followers_count,verified,lang,category\n";

const country = zipf(["US", "GB", "IN", "CA", "NG", "AU", "ES", "ZA", "MX", "FR", "BR", "DE", "PH", "IE", "KE"]);
const source = zipf(["Phone App", "Web App", "Tablet App", "Scheduler", "News Feeder"]);

/** Seeded rows with new ids, authors and times. 40% retweet a recent row; `voice` writes the text of the rest. */
export function* csvLines(rows: number, voice: Voice): Generator<string> {
  const random = createRandom(1234);
  const recent: (Saying & { handle: string })[] = [];
  yield HEADER;
  for (let row = 0; row < rows; row++) {
    const time = timeAt(row / rows);
    const id = snowflake(time, row, random);
    const account = accountOf(random);
    const original =
      recent.length > 0 && random.chance(0.4) ? recent[rankOf(random, 50, 0.7) % recent.length] : undefined;
    const said = original ?? voice(random, row / rows);
    const text = original ? `RT @${original.handle}: ${said.text}` : said.text;
    if (!original)
      recent[recent.length < 5000 ? recent.length : random.int(0, 4999)] = { ...said, handle: handleOf(account) };
    const answers = !original && random.chance(0.2);
    const followers = Math.floor(
      (5e6 / (account + 5) + (account % 900)) * (1 + ((account % 7) - 2) * (row / rows) * 0.05),
    );
    const cells = [
      id,
      1000 + account * 7,
      new Date(time).toISOString().replace(/\.\d+/, ""),
      handleOf(account),
      `${wordOf(account % 5000)} ${wordOf(account)}`,
      /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text,
      source(random),
      answers ? BigInt(id) - 999_999_999n : "",
      answers ? handleOf(accountOf(random)) : "",
      !original && random.chance(0.06),
      Boolean(original),
      rankOf(random, 1, 0.9),
      rankOf(random, 0.5, 0.9),
      random.chance(0.18),
      random.chance(0.05) ? country(random) : "",
      followers,
      account % 50 === 0,
      said.language,
      said.category,
    ];
    yield `${cells.join(",")}\n`;
  }
}
