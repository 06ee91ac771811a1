import { inventVideos, pageUrl, shorten, videoUrl } from "./links";
import type { Account, Beat, Content, Post, Thread } from "./model";
import { PHRASEBOOKS, type Phrasebook } from "./phrases/languages";
import { MANNERS, ORGANISATION_QUOTES, ORGANISATION_REPLIES, WORDLESS } from "./phrases/manners";
import { type Random, weightedKeys, zipf } from "../ml/random";
import { HARBOUR_TOWNS, VALLEY_TOWNS, dayOf, deathToll } from "./story";
import { type Facts, fill } from "./template";

export interface Writer {
  english(author: Account, time: number, thread: Thread, beat: Beat, style: "reports" | "voices"): Content;
  foreign(author: Account, time: number, phrasebook: Phrasebook): Content;
  reaction(author: Account, time: number, thread: Thread, relation: "quote" | "reply", parent: Post): Content;
}

const TOWNS = [...HARBOUR_TOWNS, ...VALLEY_TOWNS];
const ANY_TOWN = new RegExp(`\\b(?:${TOWNS.join("|")})\\b`);
const pickHarbour = zipf(HARBOUR_TOWNS, 0.5);
const pickValley = zipf(VALLEY_TOWNS, 0.5);
const pickStormTag = weightedKeys({ Orvella: 55, StormOrvella: 30, HalvernCoast: 11, Orvella2023: 4 });
const pickMedia = weightedKeys({ photo: 76, video: 21, animated_gif: 3 });

export function phrasebookOf(account: Account): Phrasebook | undefined {
  return (PHRASEBOOKS as Record<string, Phrasebook>)[account.community];
}

/** Fixes capitals and full stops, since a template's parts do not know where in a sentence they fall. */
function asSentences(text: string): string {
  return text.replace(/(?:^|[.!?] )[a-z]/g, (start) => start.toUpperCase()).replace(/[a-z]$/, "$&.");
}

/** If every tweet said where it was, the towns would crowd all else out of the top words. */
function withoutTown(template: string): string {
  return template.replace(/(?<!especially) in \{town\}/, "");
}

export function createWriter(random: Random): Writer {
  const pickVideo = inventVideos(random);

  function factsFor(author: Account, time: number, subject?: string): Facts & { town: string } {
    const harbour = author.community === "harbour" && author.town ? author.town : pickHarbour(random);
    const valley = author.community === "valley" && author.town ? author.town : pickValley(random);
    const town = subject ?? author.town ?? (random.chance(0.62) ? harbour : valley);
    let other = author.town ?? town;
    while (other === town) other = random.pick(TOWNS);
    return { town, other, harbour, valley, toll: String(deathToll(dayOf(time))) };
  }

  function favourFirst(items: string[]): string {
    return items[Math.floor(random.next() ** 2 * items.length)]!;
  }

  function addHashtag(content: Content, hashtag: string): void {
    if (content.text.includes(`#${hashtag}`)) return;
    const roll = random.next();
    content.text += ` #${roll < 0.12 ? hashtag.toLowerCase() : roll < 0.14 ? hashtag.toUpperCase() : hashtag}`;
  }

  function attach(content: Content, author: Account, linkShare: number): Content {
    if (random.chance(linkShare)) {
      const url = random.chance(0.14)
        ? videoUrl(pickVideo(random), random)
        : pageUrl(author, content.category, content.town, random);
      content.link = shorten(url, random);
    }
    if (random.chance(MANNERS[content.category].mediaShare)) content.media = pickMedia(random);
    return content;
  }

  return {
    english(author, time, thread, beat, style): Content {
      const { category } = beat;
      const manner = MANNERS[category];
      const facts = factsFor(author, time);
      const template = random.pick(beat[style]!);
      const body = asSentences(fill(random.chance(0.45) ? withoutTown(template) : template, random, facts));
      const named = ANY_TOWN.exec(body)?.[0];
      const town = named ?? facts.town;
      const content: Content = { text: body, lang: "en", category, town };
      const offTopic = category === "not_related_or_irrelevant";

      // A line that ends in an emoji gets no further sentence.
      if (!author.organisation && /[.!?]$/.test(body)) {
        if (thread.hashtags.length === 0 && random.chance(0.3)) content.text += ` ${fill(manner.closer, random)}`;
        if (random.chance(0.22)) content.text += ` ${random.pick(manner.emoji)}`;
      }
      if (thread.hashtags.length > 0) {
        if (random.chance(0.7)) addHashtag(content, favourFirst(thread.hashtags));
      } else if (random.chance(0.4)) addHashtag(content, favourFirst(manner.hashtags));
      if (random.chance(offTopic ? 0.1 : 0.58)) addHashtag(content, pickStormTag(random));
      if (named && random.chance(0.1)) addHashtag(content, town);

      const voiceLinkShare = category === "donation_and_volunteering" ? 0.4 : 0.04;
      return attach(content, author, style === "reports" ? 0.55 : voiceLinkShare);
    },

    foreign(author, time, phrasebook): Content {
      const day = dayOf(time);
      const facts = factsFor(author, time);
      const [, , category, line] = random.pick(phrasebook.lines.filter(([from, until]) => from <= day && day < until));
      const content: Content = { text: fill(line, random, facts), lang: author.community, category, town: facts.town };
      if (random.chance(0.4)) content.text += ` ${fill(phrasebook.closer, random)}`;
      if (random.chance(0.25)) content.text += ` ${random.pick(MANNERS[category].emoji)}`;
      if (random.chance(0.7)) addHashtag(content, favourFirst(phrasebook.hashtags));
      return attach(content, author, 0.3);
    },

    reaction(author, time, thread, relation, parent): Content {
      const { category, town } = parent.content;
      const facts = factsFor(author, time, town);
      const phrasebook = phrasebookOf(author);
      const content: Content = { text: "", lang: "en", category, town };

      if (author.organisation) {
        content.text = fill(
          random.pick(relation === "reply" ? ORGANISATION_REPLIES : ORGANISATION_QUOTES),
          random,
          facts,
        );
      } else if (category !== "not_related_or_irrelevant" && random.chance(0.07)) {
        content.text = fill(random.pick(WORDLESS), random);
        content.lang = "und";
        content.category = "sympathy_and_support";
      } else if (phrasebook) {
        content.text = fill(phrasebook.reaction, random, facts);
        content.lang = author.community;
        content.category = "personal";
      } else {
        content.text = asSentences(fill(random.pick(thread.reactions ?? MANNERS[category].reactions), random, facts));
      }
      if (relation === "reply") content.text = `@${parent.author.handle} ${content.text}`;
      else if (random.chance(0.4)) addHashtag(content, pickStormTag(random));
      return content;
    },
  };
}
