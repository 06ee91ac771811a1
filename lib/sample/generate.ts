import { createPopulation } from "./accounts";
import { runCampaign } from "./campaign";
import { converse } from "./conversation";
import { toLabelRows } from "./labels";
import { createRandom } from "../ml/random";
import { SAMPLE_FILES } from "../tweet/post-url";
import { runRing } from "./ring";
import { snowflake, toJsonLines } from "./twitter-json";

export interface SampleFile {
  name: string;
  text: string;
}

const TWEETS_PER_ACCOUNT = 7;
const RING_SHARE = 0.005;
const CAMPAIGN_SHARE = 0.012;

/** Invents the tweets of a storm, their labels and a list of accounts. Equal options give equal files. */
export function generateSample(options: { seed?: number; tweets?: number } = {}): SampleFile[] {
  const { seed = 2023, tweets = 30_000 } = options;
  if (!Number.isInteger(tweets) || tweets < 1) throw new RangeError("tweets must be a whole number of at least 1");

  const random = createRandom(seed);
  // Capped so that the supply of invented handles never runs short.
  const population = createPopulation(Math.min(50_000, tweets / TWEETS_PER_ACCOUNT), random);
  const ring = runRing(tweets * RING_SHARE, population.accounts.length, random);
  const campaign = runCampaign(tweets * CAMPAIGN_SHARE, population, random);
  const posts = converse(tweets - ring.length - campaign.length, population, random)
    .concat(ring, campaign)
    .sort((a, b) => a.time - b.time);
  const ids = new Map(posts.map((post, serial) => [post, snowflake(post.time, serial, random)]));

  const authors = new Set(posts.map((post) => post.author));
  const groups = population.accounts
    .filter((account) => account.group && authors.has(account))
    .map((account) => `${account.handle},${account.group}`);

  return [
    { name: SAMPLE_FILES.tweets, text: toJsonLines(posts, ids, population.byHandle, random) },
    file(SAMPLE_FILES.labels, toLabelRows(posts, ids, random)),
    file(SAMPLE_FILES.accounts, ["user,group", ...groups]),
  ];
}

function file(name: string, lines: string[]): SampleFile {
  return { name, text: [...lines, ""].join("\n") };
}
