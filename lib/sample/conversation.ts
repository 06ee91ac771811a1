import { type Population, pickCommunity } from "./accounts";
import { type Feed, boost, browse, publish } from "./feed";
import type { Account, Beat, Community, Post, Thread } from "./model";
import { MANNERS } from "./phrases/manners";
import { type Random, weighted, weightedKeys, zipf } from "../ml/random";
import { type Moment, drawMoments } from "./schedule";
import { CATEGORIES, type Category } from "./story";
import { THREADS } from "./threads";
import { createWriter, phrasebookOf } from "./writer";

const pickKind = weightedKeys({ retweet: 58, original: 29, reply: 8, quote: 5 });
const pickBeat = new Map(THREADS.map((thread) => [thread, weighted(thread.beats, (beat) => beat.weight)]));
const pickReporter = new Map(
  CATEGORIES.filter((category) => MANNERS[category].reporters.length > 0).map((category) => [
    category,
    zipf(MANNERS[category].reporters, 0.7),
  ]),
);

// Only people who live there can speak of their own street.
const pickLocals = weightedKeys<Community>({ harbour: 3, valley: 2 });
const pickOutsiders = weightedKeys<Community>({ onlookers: 7, relief: 2, weather: 1 });
const pickRelayers = weightedKeys<Community>({ onlookers: 5, weather: 2, harbour: 2, valley: 1 });
const CROSSOVER = 0.12;

function likelyCommunity(thread: Thread, category: Category, style: "reports" | "voices", random: Random): Community {
  if (category === "donation_and_volunteering") return random.chance(0.75) ? "relief" : "onlookers";
  if (category === "sympathy_and_support" || category === "not_related_or_irrelevant") return pickOutsiders(random);
  if (style === "voices") return thread.strikes ?? pickLocals(random);
  return category === "relevant_information" && random.chance(0.6) ? "weather" : pickRelayers(random);
}

/** Plays the story through in time order, so that every retweet, quote and reply follows what it answers. */
export function converse(count: number, population: Population, random: Random): Post[] {
  const writer = createWriter(random);
  const feeds = new Map<Thread, Partial<Record<Community, Feed>>>(THREADS.map((thread) => [thread, {}]));
  const retweeters = new Map<Post, Set<Account>>();

  function feedOf(thread: Thread, community: Community): Feed {
    return (feeds.get(thread)![community] ??= []);
  }

  function castAuthor(thread: Thread, beat: Beat, style: "reports" | "voices"): Account {
    // Relief appeals and condolences often say "we", which suits an organisation best.
    const saysWe = beat.category === "donation_and_volunteering" || beat.category === "sympathy_and_support";
    if (style === "reports" && random.chance(saysWe ? 0.6 : 0.25)) {
      return population.byHandle.get(beat.by ? random.pick(beat.by) : pickReporter.get(beat.category)!(random))!;
    }
    return population.people[likelyCommunity(thread, beat.category, style, random)](random);
  }

  function originate({ time, thread }: Moment, passerBy: Account): Post {
    const phrasebook = phrasebookOf(passerBy);
    if (phrasebook) return { time, author: passerBy, content: writer.foreign(passerBy, time, phrasebook) };

    const beat = pickBeat.get(thread)!(random);
    const reports = beat.reports?.length ?? 0;
    const style = random.chance(reports / (reports + 1.3 * (beat.voices?.length ?? 0))) ? "reports" : "voices";
    const author = castAuthor(thread, beat, style);
    return { time, author, content: writer.english(author, time, thread, beat, style) };
  }

  function respond({ time, thread }: Moment, author: Account): Post | undefined {
    const relation = pickKind(random);
    if (relation === "original") return undefined;
    const feed = feedOf(thread, random.chance(CROSSOVER) ? pickCommunity(random) : author.community);
    const post = browse(feed, time, random);
    if (!post || post.author === author) return undefined;
    if (post.content.lang !== "en" && post.content.lang !== author.community) return undefined;
    if (author.organisation && !pickReporter.has(post.content.category)) return undefined;

    const parent = { relation, post };
    if (relation !== "retweet")
      return { time, author, parent, content: writer.reaction(author, time, thread, relation, post) };

    const earlier = retweeters.get(post) ?? new Set();
    if (earlier.has(author)) return undefined;
    retweeters.set(post, earlier.add(author));
    boost(feed, post, random);
    return { time, author, parent, content: post.content };
  }

  return drawMoments(count, random).map((moment) => {
    const member = population.members[pickCommunity(random)](random);
    const response = respond(moment, member);
    if (response) return response;
    const post = originate(moment, member);
    publish(feedOf(moment.thread, post.author.community), post, random);
    return post;
  });
}
