import { followersAt } from "./accounts";
import type { Account, Content, Post } from "./model";
import type { Random } from "../ml/random";
import { DAY } from "./story";

const TWITTER_EPOCH = 1288834974657;
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const quote = JSON.stringify;

/** The low 12 bits count posts, so that two in the same millisecond still differ. */
export function snowflake(time: number, serial: number, random: Random): string {
  return String((BigInt(time - TWITTER_EPOCH) << 22n) | BigInt((random.int(0, 1023) << 12) | (serial & 4095)));
}

function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key): V => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}

const calendarDay = memoize((day: number) => {
  const [weekday, date, month, year] = new Date(day * DAY).toUTCString().split(/,? /);
  return { before: `${weekday} ${month} ${date} `, after: ` +0000 ${year}` };
});
const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, "0"));

/** As in `Sat Nov 11 06:05:10 +0000 2023`. */
export function twitterDate(time: number): string {
  const { before, after } = calendarDay(Math.floor(time / DAY));
  const second = Math.floor((time % DAY) / 1000);
  const hours = Math.floor(second / 3600);
  const minutes = Math.floor(second / 60) % 60;
  return [before, TWO_DIGITS[hours], ":", TWO_DIGITS[minutes], ":", TWO_DIGITS[second % 60], after].join("");
}

/**
 * One API v1.1 object for each post. The JSON is joined from pieces that are each made once, since a profile or a viral
 * original appears in hundreds of lines and stringifying whole objects would repeat that work.
 */
export function toJsonLines(
  posts: Post[],
  ids: Map<Post, string>,
  byHandle: Map<string, Account>,
  random: Random,
): string {
  const retweets = new Map<Post, number>();
  for (const { parent } of posts) {
    if (parent?.relation === "retweet") retweets.set(parent.post, (retweets.get(parent.post) ?? 0) + 1);
  }
  const sent = new Map<Account, number>();

  const mention = memoize(({ handle, name, id }: Account) => quote({ screen_name: handle, name, id_str: id }));

  const profile = memoize((account: Account) =>
    quote({
      id_str: account.id,
      screen_name: account.handle,
      name: account.name,
      description: account.description,
      location: account.home.name,
      verified: account.verified,
      friends_count: account.friends,
      created_at: twitterDate(account.created),
    }).slice(0, -1),
  );

  const pieces = memoize(({ text, link, media }: Content) => ({
    text: quote(text.replace(/[&<>]/g, (sign) => ESCAPES[sign]!) + (link ? ` ${link.short}` : "")).slice(1, -1),
    hashtags: (text.match(/#[^\s.,:!?]+/g) ?? []).map((tag) => `{"text":"${tag.slice(1)}"}`).join(),
    mentions: (text.match(/@\w+/g) ?? []).map((handle) => mention(byHandle.get(handle.slice(1))!)),
    urls: link ? `{"url":"${link.short}","expanded_url":"${link.expanded}"}` : "",
    media: media ? `,"extended_entities":{"media":[{"type":"${media}"}]}` : "",
  }));

  // The dataset stands for a sample, so the counts on a tweet are higher than the retweets that it holds.
  const retweetCount = memoize((post: Post) => Math.round((retweets.get(post) ?? 0) * (3 + 4 * random.next())));

  function ownFields(post: Post): string {
    const { author, content, parent } = post;
    const { text, hashtags, mentions, urls, media } = pieces(content);
    const original = parent?.relation === "retweet" ? parent.post : undefined;
    const shares = retweetCount(original ?? post);
    const likes = original ? 0 : Math.floor(shares * (1.5 + 3 * random.next()) + random.exponential(2.5));
    const prefix = original ? `RT @${original.author.handle}: ` : "";
    const mentioned = original ? [mention(original.author), ...mentions] : mentions;
    const place = author.geotags && !original ? author.home : undefined;
    const answered = parent?.relation === "reply" ? parent.post : undefined;

    // Joining gives one flat string, where + would leave a tree of pieces for the garbage collector to copy.
    return [
      `{"id_str":"${ids.get(post)}","created_at":"${twitterDate(post.time)}","full_text":"${prefix}${text}",`,
      `"lang":"${content.lang}","source":"<a href=\\"https://apps.example\\">${author.source}</a>",`,
      `"entities":{"hashtags":[${hashtags}],"user_mentions":[${mentioned.join()}],"urls":[${urls}]}${media},`,
      `"favorite_count":${likes},"retweet_count":${shares},`,
      place && `"place":{"full_name":"${place.name}","country_code":"${place.country}"},`,
      answered && `"in_reply_to_status_id_str":"${ids.get(answered)}",`,
      answered && `"in_reply_to_screen_name":"${answered.author.handle}",`,
    ].join("");
  }
  const fields = memoize(ownFields);

  const parts: (string | number)[] = [];

  // Like the API, an embedded tweet shows its author as they are when it is passed on.
  function writeUser(account: Account, time: number): void {
    const statuses = account.statuses + (sent.get(account) ?? 0);
    parts.push('"user":', profile(account), ',"followers_count":', followersAt(account, time));
    parts.push(',"statuses_count":', statuses, "}");
  }

  for (const post of posts) {
    const { author, parent, time } = post;
    sent.set(author, (sent.get(author) ?? 0) + 1);
    parts.push(parent ? ownFields(post) : fields(post));
    writeUser(author, time);
    if (parent && parent.relation !== "reply") {
      parts.push(parent.relation === "retweet" ? ',"retweeted_status":' : ',"quoted_status":', fields(parent.post));
      writeUser(parent.post.author, time);
      parts.push("}");
    }
    parts.push("}\n");
  }
  return parts.join("");
}
