import { TextList, integers, textColumn } from "../../dataset/columns";
import { TokenMemo, type TokenReader } from "../../dataset/token-memo";
import { domainOf, isYouTube, videoIdOf } from "../../tweet/links";
import { type TextSink, scanText } from "../../tweet/scan-text";
import { ellipsisAt } from "../../tweet/text";
import type { Tweet } from "../../tweet/tweet";
import { languageCode } from "../../tweet/codes";
import { NameList } from "./name-list";
import type { TweetBatch } from "./tweet-batch";
import { WordList } from "./word-list";

/** More than fit in a post. Only these are held against its text, which keeps a freak record linear. */
const MOST_MENTIONS = 100;
/** A part of a token is four times its key, plus one of these. */
const [WORD, HASHTAG, MENTION] = [0, 1, 2];

/** The words, hashtags, mentions and links of a batch: from a tweet's own lists where it has them, else from its text. */
export class EntityLists implements TextSink, TokenReader {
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
  private readonly memo = new TokenMemo(this);
  /** The parts of the token that is being read, or null if it is not to be remembered. */
  private taken: number[] | null = null;

  /** `texts` holds the tweet's text in this row. Without it, the text is scanned the plain way. */
  add(row: number, tweet: Tweet, texts?: TextList): void {
    this.row = row;
    this.tweet = tweet;
    this.handleEnd = 0;
    if (tweet.language !== this.language) {
      const language = (this.language = tweet.language);
      if (language && !this.codes.has(language)) this.codes.set(language, languageCode(language));
      this.words.useLanguage(language && this.codes.get(language)!);
    }
    this.linksOfTweet = null;
    if (tweet.isRetweet && tweet.targetHandle) this.addMention(tweet.targetHandle, null);
    if (tweet.hashtags) for (const hashtag of tweet.hashtags) this.addHashtag(hashtag);
    if (tweet.mentions) for (const { handle, name } of tweet.mentions) this.addMention(handle, name);
    if (tweet.links) for (const url of tweet.links) this.addLink(url);
    this.taken = null;
    if (tweet.truncated || !texts) scanText(tweet.text, tweet.truncated ? brokenEnd(tweet.text) : -1, this);
    else this.memo.read(texts.bytes, texts.offsets.get(row), texts.offsets.get(row + 1));
  }

  readToken(start: number, end: number): number[] | null {
    this.taken = [];
    scanText(this.tweet.text, -1, this, start, end);
    return this.taken;
  }

  takeAgain(part: number): void {
    const key = part >> 2;
    if ((part & 3) === WORD) return this.words.count(this.row, key);
    const isHashtag = (part & 3) === HASHTAG;
    if (isHashtag ? this.tweet.hashtags : this.tweet.mentions) return;
    const { rows, keys } = isHashtag ? this.hashtags : this.mentions;
    rows.push(this.row);
    keys.push(key);
  }

  word(text: string, start: number, end: number): void {
    if (start >= this.handleEnd) this.take(WORD, this.words.keyOf(text, start, end));
  }

  hashtag(text: string, start: number, end: number): void {
    this.take(HASHTAG, this.hashtags.names.keyOf(text.slice(start, end)));
  }

  mention(text: string, start: number, end: number): void {
    this.take(MENTION, this.handles.keyOf(text.slice(start, end)));
    if (text[end] !== "." && text[end] !== "-") return;
    this.taken = null;
    const written = this.tweet.mentions?.slice(0, MOST_MENTIONS).find(({ handle }) => text.startsWith(handle, start));
    this.handleEnd = start + (written?.handle.length ?? 0);
  }

  link(text: string, start: number, end: number): void {
    this.taken = null;
    // The link after the ellipsis of a cut text only leads to the rest of that text.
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

  private take(kind: number, key: number): void {
    if (key < 0) return;
    this.taken?.push(key * 4 + kind);
    this.takeAgain(key * 4 + kind);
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

/** Where a cut text breaks off: at its ellipsis, or at its very end if the file itself was cut. */
function brokenEnd(text: string): number {
  const ellipsis = ellipsisAt(text);
  return ellipsis >= 0 ? ellipsis : text.length;
}
