import { TextList, integers, textColumn } from "../../dataset/buffers/columns";
import { domainOf, isYouTube, videoIdOf } from "../../tweet/links";
import { type TextSink, scanText } from "../../tweet/words/scan-text";
import { truncationPoint } from "../../tweet/text";
import type { Tweet } from "../../tweet/tweet";
import { languageCode } from "../../tweet/codes";
import { NameList } from "./name-list";
import type { TweetBatch } from "./tweet-batch";
import { WordList } from "./word-list";

/** More than a post can have. Only this many are compared with its text, so a huge record still takes linear time. */
const MAX_MENTIONS = 100;

/** The words, hashtags, mentions and links of a batch: from a tweet's own lists where it has them, else from its text. */
export class EntityLists implements TextSink {
  readonly handles = new NameList();
  private readonly words = new WordList();
  private readonly hashtags = { rows: integers(), keys: integers(), names: new NameList() };
  private readonly mentions = { rows: integers(), keys: integers(), names: new Array<string | null>() };
  private readonly links = { rows: integers(), urls: new TextList(), domainKeys: integers(), videoIds: new TextList() };
  private readonly domains = new NameList();
  private linksOfTweet: string | Set<string> | null = null;

  private row = 0;
  private tweet!: Tweet;
  /** Where the last handle with a server's name in it ends. The parts of that name are not words. */
  private handleEnd = 0;
  private language: string | null = null;
  private readonly codes = new Map<string, string | null>();

  add(row: number, tweet: Tweet): void {
    this.row = row;
    this.tweet = tweet;
    this.handleEnd = 0;
    if (tweet.language !== this.language) {
      const language = (this.language = tweet.language);
      if (language && !this.codes.has(language)) this.codes.set(language, languageCode(language));
      this.words.useLanguage(language && this.codes.get(language)!);
    }
    this.linksOfTweet = null;
    if (tweet.isRetweet && tweet.toward) this.addMention(tweet.toward, null);
    if (tweet.hashtags) for (const hashtag of tweet.hashtags) this.addHashtag(hashtag);
    if (tweet.mentions) for (const { handle, name } of tweet.mentions) this.addMention(handle, name);
    if (tweet.links) for (const url of tweet.links) this.addLink(url);
    scanText(tweet.text, tweet.truncated ? truncationPoint(tweet.text) : -1, this);
  }

  word(text: string, start: number, end: number): void {
    if (start >= this.handleEnd) this.words.add(this.row, text, start, end);
  }

  hashtag(text: string, start: number, end: number): void {
    if (!this.tweet.hashtags) this.addHashtag(text.slice(start, end));
  }

  mention(text: string, start: number, end: number): void {
    const { mentions } = this.tweet;
    if (!mentions) return this.addMention(text.slice(start, end), null);
    if (text[end] !== "." && text[end] !== "-") return;
    const written = mentions.slice(0, MAX_MENTIONS).find(({ handle }) => text.startsWith(handle, start));
    this.handleEnd = start + (written?.handle.length ?? 0);
  }

  link(text: string, start: number, end: number): void {
    // The link after the ellipsis of a truncated text only leads to the rest of that text.
    if (this.tweet.links || (this.tweet.truncated && text.charCodeAt(start - 2) === 0x2026)) return;
    this.addLink(text.slice(start, end));
  }

  finish(): Pick<TweetBatch, "words" | "hashtags" | "mentions" | "links"> {
    const { hashtags, mentions, links } = this;
    const handles = this.handles.spellings();
    const names = Array.from({ length: handles.spelled.offsets.length - 1 }, (_, key) => mentions.names[key] ?? null);
    return {
      words: this.words.finish(),
      hashtags: { rows: hashtags.rows.view(), keys: hashtags.keys.view(), spellings: hashtags.names.spellings() },
      mentions: {
        rows: mentions.rows.view(),
        keys: mentions.keys.view(),
        spellings: handles,
        names: textColumn(names),
      },
      links: {
        rows: links.rows.view(),
        urls: links.urls.view(),
        domainKeys: links.domainKeys.view(),
        domains: this.domains.column(),
        videoIds: links.videoIds.view(),
      },
    };
  }

  private addHashtag(hashtag: string): void {
    if (!hashtag) return;
    this.hashtags.rows.push(this.row);
    this.hashtags.keys.push(this.hashtags.names.keyOf(hashtag));
  }

  private addMention(handle: string, name: string | null): void {
    if (!handle) return;
    const key = this.handles.keyOf(handle);
    this.mentions.rows.push(this.row);
    this.mentions.keys.push(key);
    if (name) this.mentions.names[key] ??= name;
  }

  private addLink(url: string): void {
    const domain = domainOf(url);
    // Few tweets have a second link, so a set is made only then.
    const earlier = typeof this.linksOfTweet === "string" ? new Set([this.linksOfTweet]) : this.linksOfTweet;
    if (domain === null || earlier?.has(url)) return;
    this.linksOfTweet = earlier?.add(url) ?? url;
    this.links.rows.push(this.row);
    this.links.urls.push(url);
    this.links.domainKeys.push(this.domains.keyOf(domain));
    this.links.videoIds.push(isYouTube(domain) ? videoIdOf(url) : null);
  }
}
