import { TextList, flags, integers, isEmptyAt, sequence, take } from "../../dataset/buffers/columns";
import { type Writer, appendAll } from "../../dataset/database";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { TweetBatch } from "../batches/tweet-batch";
import type { Authors } from "./authors";
import { SpelledNames } from "./spelled-names";

/**
 * Writes the long tables of hashtags, mentions and links, and then their dictionaries with the totals of the
 * whole dataset. Each method takes `tweetKeys`: the dataset's key for each of the batch's rows, or -1 for a duplicate.
 */
export class Entities {
  private readonly hashtags = { names: new SpelledNames(), uses: integers(), tweets: integers(), last: integers(-1) };
  private readonly handles = {
    names: new SpelledNames(),
    mentions: integers(),
    last: integers(-1),
    name: integers(-1),
  };
  private readonly displayNames = new Dictionary();
  private readonly domains = new Dictionary();

  async add(writer: Writer, batch: TweetBatch, tweetKeys: Int32Array): Promise<void> {
    await this.addHashtags(writer, batch.hashtags, tweetKeys);
    await this.addMentions(writer, batch.mentions, tweetKeys);
    await this.addLinks(writer, batch.links, tweetKeys);
  }

  /**
   * Translates the keys of the accounts that a batch's kept `rows` retweet, quote or answer. Handles get their keys
   * here, row by row, since keys break ties in graphs and must not depend on where a file was cut into batches.
   */
  targets({ mentions }: TweetBatch, rows: Int32Array, localKeys: Int32Array): Int32Array {
    const count = this.handles.names.counter(mentions.spellings);
    let entry = 0;
    return localKeys.map((local, index) => {
      const key = local < 0 ? -1 : this.handles.names.keyOfSpelling.get(count(local));
      for (; entry < mentions.rows.length && mentions.rows[entry]! <= rows[index]!; entry++)
        if (mentions.rows[entry] === rows[index]) count(mentions.keys[entry]!, 0);
      return key;
    });
  }

  async write(writer: Writer, authors: Authors): Promise<void> {
    const { hashtags, handles, domains } = this;
    await appendAll(writer, "hashtags", {
      hashtag_key: sequence(hashtags.names.folded.size),
      hashtag: hashtags.names.shown(),
      folded: hashtags.names.folded.texts.view(),
      uses: hashtags.uses.view(),
      tweets: hashtags.tweets.view(),
    });
    const { spellings } = hashtags.names;
    await appendAll(writer, "spellings", { spelling_key: sequence(spellings.size), spelling: spellings.texts.view() });
    await appendAll(writer, "domains", { domain_key: sequence(domains.size), domain: domains.texts.view() });

    // An account that also wrote has its latest name among the authors.
    const { size, texts } = handles.names.folded;
    const asAuthor = authors.namesOf(texts.view());
    const asMentioned = this.displayNames.texts.view();
    const name = new TextList();
    for (let key = 0; key < size; key++) {
      if (isEmptyAt(asAuthor, key)) name.pushFrom(asMentioned, handles.name.get(key));
      else name.pushFrom(asAuthor, key);
    }
    await appendAll(writer, "handles", {
      handle_key: sequence(size),
      handle: handles.names.shown(),
      folded: texts.view(),
      name: name.view(),
      mentions: handles.mentions.view(size),
    });
  }

  private addHashtags(
    writer: Writer,
    { rows, keys, spellings }: TweetBatch["hashtags"],
    tweetKeys: Int32Array,
  ): Promise<void> {
    const { names, uses, tweets, last } = this.hashtags;
    const count = names.counter(spellings);
    const out = { tweet: integers(), key: integers(), spelling: integers(), ordinal: integers(), repeated: flags() };
    for (let entry = 0, ordinal = 0; entry < rows.length; entry++) {
      ordinal = rows[entry] === rows[entry - 1] ? ordinal + 1 : 1;
      const tweet = tweetKeys[rows[entry]!]!;
      if (tweet < 0) continue;
      const spelling = count(keys[entry]!);
      const key = names.keyOfSpelling.get(spelling);
      const repeated = last.get(key) === tweet;
      last.set(key, tweet);
      uses.add(key, 1);
      tweets.add(key, repeated ? 0 : 1);
      out.tweet.push(tweet);
      out.key.push(key);
      out.spelling.push(spelling);
      out.ordinal.push(ordinal);
      out.repeated.push(repeated ? 1 : 0);
    }
    return appendAll(writer, "tweet_hashtags", {
      tweet_key: out.tweet.view(),
      hashtag_key: out.key.view(),
      spelling_key: out.spelling.view(),
      ordinal: out.ordinal.view(),
      repeated: out.repeated.view(),
    });
  }

  private addMentions(writer: Writer, batch: TweetBatch["mentions"], tweetKeys: Int32Array): Promise<void> {
    const { names, mentions, last, name } = this.handles;
    const count = names.counter(batch.spellings);
    const out = { tweet: integers(), key: integers() };
    for (let entry = 0; entry < batch.rows.length; entry++) {
      const tweet = tweetKeys[batch.rows[entry]!]!;
      if (tweet < 0) continue;
      const key = names.keyOfSpelling.get(count(batch.keys[entry]!));
      if (name.get(key) < 0) name.set(key, this.displayNames.intern(batch.names, batch.keys[entry]!));
      if (last.get(key) === tweet) continue;
      last.set(key, tweet);
      mentions.add(key, 1);
      out.tweet.push(tweet);
      out.key.push(key);
    }
    return appendAll(writer, "tweet_mentions", { tweet_key: out.tweet.view(), handle_key: out.key.view() });
  }

  private addLinks(writer: Writer, links: TweetBatch["links"], tweetKeys: Int32Array): Promise<void> {
    const entries = sequence(links.rows.length).filter((entry) => tweetKeys[links.rows[entry]!]! >= 0);
    const whole = entries.length === links.rows.length;
    return appendAll(writer, "tweet_links", {
      tweet_key: take(links.rows, entries).map((row) => tweetKeys[row]!),
      url: whole ? links.urls : take(links.urls, entries),
      domain_key: take(links.domainKeys, entries).map(this.domains.translator(links.domains)),
      video_id: whole ? links.videoIds : take(links.videoIds, entries),
    });
  }
}
