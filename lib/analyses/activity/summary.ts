import type { Requirement } from "../../dataset/meta";
import { aggregate } from "../../query/counting/aggregate";
import { type Span, spanMeasures } from "../../query/periods";
import type { TweetType } from "../../tweet/tweet";
import { NO_PARAMS, defineAnalysis, instantText } from "../analysis";

interface Cell {
  type: TweetType;
  has_media: boolean | null;
  tweets: number;
}

export const summary = defineAnalysis({
  name: "summary",
  title: "Summary",
  method:
    "Tweets are distinct by id, and every row with no id counts. Authors are distinct by user id, or else by handle in any case. A figure that " +
    "the files do not provide is left empty rather than shown as 0.",
  params: NO_PARAMS,
  needs: [],
  columns: {
    tweets: "count",
    authors: "count",
    first: "instant",
    last: "instant",
    retweets: "count",
    replies: "count",
    quotes: "count",
    with_media: "count",
  },

  async run(selection) {
    const cells = await aggregate<Cell>(selection, {
      by: { type: "type", has_media: "has_media" },
      measures: { tweets: "tweets" },
    });
    const [totals] = await aggregate<Span & { authors: number }>(selection, {
      measures: { authors: { of: "distinct", field: "author" }, ...spanMeasures() },
    });
    const sum = (passes: (cell: Cell) => unknown): number =>
      cells.filter(passes).reduce((all, { tweets }) => all + tweets, 0);
    const ofType = (wanted: TweetType): number => sum(({ type }) => type === wanted);
    const ifKnown = (field: Requirement, count: number): number | null =>
      selection.engine.facts.fields.includes(field) ? count : null;
    return {
      rows: [
        {
          tweets: selection.count,
          authors: ifKnown("author", totals!.authors),
          first: instantText(totals!.first),
          last: instantText(totals!.last),
          retweets: ofType("retweet"),
          replies: ifKnown("reply", ofType("reply")),
          quotes: ifKnown("quote", ofType("quote")),
          with_media: ifKnown(
            "media",
            sum((cell) => cell.has_media),
          ),
        },
      ],
    };
  },
});

export const tweetCount = defineAnalysis({
  name: "count",
  title: "Count",
  method: "The number of tweets that the filter selects.",
  params: NO_PARAMS,
  needs: [],
  columns: { tweets: "count" },
  run: async ({ count }) => ({ rows: [{ tweets: count }] }),
});
