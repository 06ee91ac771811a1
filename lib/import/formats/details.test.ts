// Views, media, coordinates and the original of a retweet or quote, in each format that has them.
import { expect, test } from "vitest";
import { csvLines } from "../../export/csv";
import { detailsOf, importFiles, memoryFile } from "../../testing/import-files";

const PHOTO = "https://pbs.twimg.com/media/a.jpg";
const CLIP = "https://pbs.twimg.com/ext_tw_video_thumb/b.jpg";
const POINT = { latitude: 51.25, longitude: -3.5 };
const QUOTED = { original_author: "ben", quoted_text: "Wind & hail", original_likes: 7 };
const RETWEETED = { original_author: "ben", original_likes: 7, original_retweets: 8 };

const json = (record: object) => JSON.stringify(record);
const table = (row: Record<string, string | number>) => csvLines([Object.keys(row), Object.values(row)]);
const status = { id_str: "1", text: "Rain", user: { screen_name: "ana" } };
const original = { id_str: "2", text: "Wind &amp; hail", user: { screen_name: "ben" }, favorite_count: 7 };
const media = [
  { media_url_https: PHOTO, type: "photo" },
  { media_url_https: CLIP, type: "animated_gif" },
];
const webPost = ({ user, ...legacy }: typeof status, views: string) => ({
  rest_id: legacy.id_str,
  legacy,
  views: { count: views },
  core: { user_results: { result: { core: user } } },
});
const skyView = { uri: "at://a/app.bsky.feed.post/1", author: { handle: "ana" } };
const skyQuoted = {
  uri: "at://b/app.bsky.feed.post/2",
  author: { handle: "ben" },
  value: { text: "Wind & hail" },
  likeCount: 7,
};
const rtweet = { status_id: "x1", screen_name: "ana", text: "Rain", is_quote: "FALSE", is_retweet: "FALSE" };
const election = { tweetid: 1, text: "Rain", rt_tweetid: "", qtd_tweetid: "", rt_fav_count: 0, qtd_fav_count: 0 };

test.each<[string, string, object]>([
  [
    "API v1.1",
    json({
      ...status,
      quote_count: 3,
      quoted_status: original,
      extended_entities: { media },
      coordinates: { coordinates: [-3.5, 51.25] },
    }),
    { quotes: 3, ...QUOTED, ...POINT, media_urls: `${PHOTO}\n${CLIP}`, media_kinds: "photo\ngif" },
  ],
  [
    "a retweet of API v1.1",
    json({ ...status, retweeted_status: { ...original, retweet_count: 8, entities: { media: [media[0], media[0]] } } }),
    { ...RETWEETED, media_urls: PHOTO, media_kinds: "photo" },
  ],
  ["a point at 0, 0", json({ ...status, coordinates: { coordinates: [0, 0] } }), {}],
  [
    "API v2",
    json({
      data: [
        {
          id: "1",
          text: "Rain",
          conversation_id: "9",
          public_metrics: { impression_count: 90, bookmark_count: 4, quote_count: 3 },
          referenced_tweets: [{ type: "quoted", id: "2" }],
          attachments: { media_keys: ["k"] },
          geo: { coordinates: { coordinates: [-3.5, 51.25] } },
        },
      ],
      includes: {
        media: [{ media_key: "k", type: "video", preview_image_url: CLIP }],
        tweets: [{ id: "2", text: "Wind &amp; hail", author_id: "5", public_metrics: { like_count: 7 } }],
        users: [{ id: "5", username: "ben" }],
      },
    }),
    {
      views: 90,
      bookmarks: 4,
      quotes: 3,
      conversation_id: "9",
      ...QUOTED,
      ...POINT,
      media_urls: CLIP,
      media_kinds: "video",
    },
  ],
  [
    "Zeeschuimer",
    json({
      ...webPost({ ...status, ...{ bookmark_count: 4, conversation_id_str: "9" } }, "90"),
      quoted_status_result: { result: webPost(original, "500") },
    }),
    { views: 90, bookmarks: 4, conversation_id: "9", ...QUOTED, original_views: 500 },
  ],
  [
    "Bluesky",
    json({
      ...skyView,
      quoteCount: 3,
      record: { text: "Rain", embed: { record: { record: { uri: skyQuoted.uri } }, media: { images: [{}] } } },
      embed: { record: { record: skyQuoted }, media: { images: [{ fullsize: "https://cdn.example/a" }] } },
    }),
    { quotes: 3, conversation_id: skyView.uri, ...QUOTED, media_urls: "https://cdn.example/a", media_kinds: "photo" },
  ],
  [
    "Mastodon",
    json({
      id: "1",
      url: "https://birds.example/@ana/1",
      content: "",
      account: { acct: "ana" },
      reblog: {
        content: "<p>Wind</p>",
        account: { acct: "ben" },
        favourites_count: 7,
        reblogs_count: 8,
        media_attachments: [{ type: "gifv", url: "https://birds.example/a.mp4" }],
      },
    }),
    {
      url: "https://birds.example/@ana/1",
      ...RETWEETED,
      media_urls: "https://birds.example/a.mp4",
      media_kinds: "gif",
    },
  ],
  [
    "snscrape",
    json({
      id: 1,
      content: "Rain",
      url: "https://twitter.com/ana/status/1",
      viewCount: 90,
      conversationId: 9,
      coordinates: POINT,
      media: [{ _type: "snscrape.modules.twitter.Photo", fullUrl: "https://cdn.example/a" }],
      quotedTweet: { id: 2, content: "Wind & hail", likeCount: 7, user: { username: "ben" } },
    }),
    {
      views: 90,
      conversation_id: "9",
      url: "https://twitter.com/ana/status/1",
      ...QUOTED,
      ...POINT,
      media_urls: "https://cdn.example/a",
      media_kinds: "photo",
    },
  ],
  [
    "rtweet, which calls a video a photo",
    table({ ...rtweet, ext_media_url: CLIP, media_type: "photo", geo_coords: "51.25 -3.5" }),
    { ...POINT, media_urls: CLIP, media_kinds: "video" },
  ],
  [
    "a retweet of rtweet",
    table({
      ...rtweet,
      is_retweet: "TRUE",
      retweet_screen_name: "ben",
      retweet_favorite_count: 7,
      retweet_retweet_count: 8,
    }),
    RETWEETED,
  ],
  [
    "a quote in the election files",
    table({
      ...election,
      tweet_type: "quoted_tweet",
      qtd_screen: "ben",
      qtd_text: "Wind &amp; hail",
      qtd_fav_count: 7,
    }),
    QUOTED,
  ],
  ["an original in the election files", table({ ...election, tweet_type: "original" }), {}],
  [
    "twint",
    table({
      conversation_id: 9,
      username: "ana",
      tweet: "Rain",
      cashtags: "[]",
      place: "{'type': 'Point', 'coordinates': [51.25, -3.5]}",
    }),
    { conversation_id: "9", ...POINT },
  ],
  [
    "any table",
    table({ text: "Rain", Impressions: "1.2K", Bookmarks: 4, Lat: "51,25", Lng: -3.5 }),
    { views: 1200, bookmarks: 4, ...POINT },
  ],
])("%s", async (_, content, expected) => {
  const { database } = await importFiles([memoryFile("t", content)]);
  expect(await detailsOf(database).finally(() => database.close())).toEqual([expected]);
});

test("a duplicate's details are dropped with it, and bad coordinates are noted", async () => {
  const file = "id,text,views,lat,lon\n1,Rain,5,,\n1,Rain,6,,\n2,Wind,,95,1\n3,Hail,7,,\n";
  const { database, receipt } = await importFiles([memoryFile("t", file)]);
  expect(await detailsOf(database).finally(() => database.close())).toEqual([{ views: 5 }, {}, { views: 7 }]);
  expect(receipt.files[0]!.reasons).toMatchObject([{ reason: expect.stringContaining("coordinates"), lines: [4] }]);
});
