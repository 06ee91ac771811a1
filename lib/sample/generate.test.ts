import { describe, expect, it } from "vitest";
import { FORM_LETTER } from "./campaign";
import { generateSample } from "./generate";
import { RING_HANDLES } from "./ring";
import { CATEGORIES } from "./story";

interface Tweet {
  id_str: string;
  created_at: string;
  full_text: string;
  lang: string;
  entities: {
    hashtags: { text: string }[];
    user_mentions: { screen_name: string }[];
    urls: { url: string; expanded_url: string }[];
  };
  extended_entities?: unknown;
  user: { id_str: string; screen_name: string; name: string; followers_count: number };
  place?: { country_code: string };
  in_reply_to_status_id_str?: string;
  retweeted_status?: Tweet;
  quoted_status?: Tweet;
}

const files = generateSample();
const [jsonLines, labelRows, accountRows] = files.map((file) => file.text.trimEnd().split("\n"));
const tweets = jsonLines!.map((line) => JSON.parse(line) as Tweet);
const labels = new Map(labelRows!.slice(1).map((row) => [row.split("\t")[0]!, row.split("\t")[2]!]));
const groups = new Map(accountRows!.slice(1).map((row) => row.split(",") as [string, string]));
const retweets = tweets.filter((tweet) => tweet.retweeted_status);

function timeOf(id: string): number {
  return Number(BigInt(id) >> 22n) + 1288834974657;
}

function tally(values: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

function share(among: Tweet[], test: (tweet: Tweet) => unknown): number {
  return among.filter(test).length / among.length;
}

describe("options", () => {
  it("gives the same files for the same seed, and others for another", () => {
    const first = generateSample({ seed: 1, tweets: 500 });
    expect(generateSample({ seed: 1, tweets: 500 })).toEqual(first);
    expect(generateSample({ seed: 2, tweets: 500 })[0]).not.toEqual(first[0]);
  });

  it.each([1, 50, 2_000])("makes exactly %i tweets", (count) => {
    expect(generateSample({ tweets: count })[0]!.text.trimEnd().split("\n")).toHaveLength(count);
  });

  it.each([0, 1.5, NaN])("refuses %d tweets", (count) => {
    expect(() => generateSample({ tweets: count })).toThrow(RangeError);
  });
});

describe("tweets", () => {
  it("has unique ids that encode their time, in time order", () => {
    expect(new Set(tweets.map((tweet) => tweet.id_str)).size).toBe(30_000);
    const times = tweets.map((tweet) => timeOf(tweet.id_str));
    expect(times.every((time, index) => time >= (times[index - 1] ?? 0))).toBe(true);
    expect(share(tweets, (t) => Math.floor(timeOf(t.id_str) / 1000) * 1000 === Date.parse(t.created_at))).toBe(1);
  });

  it("has entities that agree with the text", () => {
    const disagreeing = tweets.filter(({ full_text, entities }) => {
      const listed = [
        ...entities.hashtags.map((hashtag) => `#${hashtag.text}`),
        ...entities.user_mentions.map((mention) => `@${mention.screen_name}`),
        ...entities.urls.map((link) => link.url),
      ];
      const written = full_text.match(/[#@][\p{L}\p{N}_]+|https:\S+/gu) ?? [];
      return listed.sort().join() !== [...written].sort().join();
    });
    expect(disagreeing).toEqual([]);
  });

  it("leaves no template syntax and no unescaped sign in a text", () => {
    expect(tweets.filter((tweet) => /[[\]{}|<>]|&(?!amp;)|undefined| {2}/.test(tweet.full_text))).toEqual([]);
    expect(tweets.some((tweet) => tweet.full_text.includes("&amp;"))).toBe(true);
  });

  it("words most originals differently", () => {
    const texts = tweets.filter((tweet) => !tweet.retweeted_status).map((t) => t.full_text.replace(/ https:\S+/, ""));
    expect(new Set(texts).size / texts.length).toBeGreaterThan(0.85);
  });

  it("answers only earlier tweets of the file", () => {
    const ids = new Set(tweets.map((tweet) => tweet.id_str));
    const orphans = tweets.filter((tweet) => {
      const parent = (tweet.retweeted_status ?? tweet.quoted_status)?.id_str ?? tweet.in_reply_to_status_id_str;
      return parent && !(ids.has(parent) && timeOf(parent) < timeOf(tweet.id_str));
    });
    expect(orphans).toEqual([]);
  });

  it("links only to reserved domains and to YouTube in its three forms", () => {
    const links = tweets.flatMap((tweet) => tweet.entities.urls.map((link) => link.expanded_url));
    const others = links.filter((link) => !/(\.example|example\.(com|org|net))$/.test(new URL(link).host));
    expect(new Set(others.map((link) => link.replace(/[\w-]{11}$/, "")))).toEqual(
      new Set(["https://www.youtube.com/watch?v=", "https://www.youtube.com/shorts/", "https://youtu.be/"]),
    );
  });

  it("spans languages, countries and hashtags", () => {
    expect([...tally(tweets.map((tweet) => tweet.lang)).keys()].sort().join(" ")).toBe("ar de en es fr ja pt und");
    expect(new Set(tweets.map((tweet) => tweet.place?.country_code)).size).toBeGreaterThan(20);
    const hashtags = tally(tweets.flatMap((tweet) => tweet.entities.hashtags.map((hashtag) => hashtag.text)));
    expect(hashtags.size).toBeGreaterThan(100);
    expect(hashtags.get("Orvella")).toBeGreaterThan(hashtags.get("orvella")!);
  });

  it.each([
    ["Nov 11", "Nov 10", "#Landfall"],
    ["Nov 14", "Nov 13", "#HalvernBlackout"],
    ["Nov 19", "Nov 18", "#TarnhollowDam"],
    ["Dec 02", "Dec 01", "#SongsForHalvern"],
  ])("spikes on %s over %s with %s", (day, eve, hashtag) => {
    const days = tally(tweets.map((tweet) => tweet.created_at.slice(4, 10)));
    expect(days.get(day)! / days.get(eve)!).toBeGreaterThan(1.5);
    expect(tweets.find((tweet) => tweet.full_text.includes(hashtag))!.created_at).toContain(day);
  });
});

describe("labels", () => {
  it("gives nearly every tweet one of the twelve categories", () => {
    expect(labelRows![0]).toBe("TweetID\tDate\tAIDRLabel\tAIDRConfidence");
    expect(new Set(labels.values())).toEqual(new Set(CATEGORIES));
    expect(share(tweets, (tweet) => labels.has(tweet.id_str))).toBeCloseTo(0.98, 2);
  });

  it("gives a retweet its original's label", () => {
    const labelled = retweets.filter((tweet) => labels.has(tweet.id_str) && labels.has(tweet.retweeted_status!.id_str));
    expect(share(labelled, (tweet) => labels.get(tweet.id_str) === labels.get(tweet.retweeted_status!.id_str))).toBe(1);
  });

  it("shows damage more often than sympathy", () => {
    const [damage, sympathy] = ["infrastructure_and_utilities_damage", "sympathy_and_support"].map((label) =>
      share(
        tweets.filter((tweet) => labels.get(tweet.id_str) === label),
        (tweet) => tweet.extended_entities,
      ),
    );
    expect(damage).toBeGreaterThan(2 * sympathy!);
  });
});

describe("accounts", () => {
  const users = [...new Map(tweets.map((tweet) => [tweet.user.id_str, tweet.user])).values()];

  it("gives each a valid handle of its own", () => {
    expect(users.length).toBeGreaterThan(3_000);
    expect(new Set(users.map((user) => user.screen_name.toLowerCase())).size).toBe(users.length);
    expect(users.filter((user) => !/^\w{1,15}$/.test(user.screen_name))).toEqual([]);
  });

  it("has namesakes and a name of 40 characters", () => {
    expect(users.filter((user) => user.name === "Robin Dunnacott")).toHaveLength(2);
    expect(Math.max(...users.map((user) => user.name.length))).toBe(40);
  });

  it("has one account that grows sharply and one that shrinks", () => {
    const [grower, shrinker] = ["MudlarkCrew", "HalvernGrid"].map((handle) => {
      const own = tweets.filter((tweet) => tweet.user.screen_name === handle);
      return own.at(-1)!.user.followers_count / own[0]!.user.followers_count;
    });
    expect(grower).toBeGreaterThan(3);
    expect(shrinker).toBeLessThan(0.95);
  });

  it("lists accounts in five groups, which mostly retweet their own kind", () => {
    expect(accountRows![0]).toBe("user,group");
    expect(new Set(groups.values()).size).toBe(5);
    const byRelief = retweets.filter(
      (tweet) =>
        groups.get(tweet.user.screen_name) === "Relief groups" && groups.has(tweet.retweeted_status!.user.screen_name),
    );
    const within = share(byRelief, (tweet) => groups.get(tweet.retweeted_status!.user.screen_name) === "Relief groups");
    expect(within).toBeGreaterThan(0.7);
  });

  it("has a form letter that hundreds of residents post, each once", () => {
    const copies = tweets.filter((tweet) => tweet.full_text.includes(FORM_LETTER));
    expect(copies.length).toBeGreaterThan(300);
    expect(new Set(copies.map(({ user }) => user.id_str)).size).toBe(copies.length);
    expect(copies.filter((tweet) => tweet.retweeted_status)).toEqual([]);
  });

  it("has a ring that pushes each of its links within half a minute", () => {
    const rounds = new Map<string, number[]>();
    for (const tweet of tweets.filter(({ user }) => RING_HANDLES.includes(user.screen_name))) {
      const link = tweet.entities.urls[0]!.expanded_url;
      rounds.set(link, [...(rounds.get(link) ?? []), timeOf(tweet.id_str)]);
    }
    expect(rounds.size).toBeGreaterThan(20);
    for (const times of rounds.values()) expect(times.at(-1)! - times[0]!).toBeLessThan(30_000);
  });
});
