import { sql } from "../../dataset/sql";
import { labellingOf } from "../../query/filter/labels";
import { NO_PARAMS, defineAnalysis } from "../analysis";
import { labelRows } from "../tone/labelled";

/** These also match inside handles and hashtags, such as @realDonaldTrump. */
const NAMES = "trump([^e]|$)|biden|obama|pelosi|mcconnell|kamala ?harris|hillary|bernie ?sanders|white ?house|potus";
/** "Congress" alone is left out, because it is also a party in India and any large conference. */
const WORDS =
  "democrats?|dems|republicans?|gop|maga|senate|senators?|congress(man|woman|ional)|scotus|electoral college|midterms";
const US_POLITICS = `${NAMES}|(^|[^a-z])(${WORDS})([^a-z]|$)`;

export interface PoliticalRow {
  scored: number;
  political: number;
}

export const politicalTweets = defineAnalysis({
  name: "political-tweets",
  title: "Tweets about US politics",
  method:
    "Of the selected tweets that the leaning model scored, those that name a US party, an institution such as the " +
    "Senate or the White House, or a leading politician such as Trump or Biden. The list of names is short, so the " +
    "count is a lower bound. A profile uses it to decide whether a leaning applies.",
  params: NO_PARAMS,
  needs: [],
  tasks: () => ["leaning"],
  columns: { scored: "count", political: "count" },

  async run(selection) {
    const { engine, rowsOf } = selection;
    const rows = await engine.query<PoliticalRow>(sql`
      SELECT count(*) AS scored, count(CASE WHEN ${engine.matches(sql`s.text`, US_POLITICS)} THEN 1 END) AS political
      FROM ${await labelRows(selection, labellingOf(engine.facts, "leaning"))} x
      JOIN ${await rowsOf(sql`texts`)} s ON s.tweet_key = x.tweet_key
      WHERE x.ordinal = 0 AND x.label_key IS NOT NULL`);
    return { rows };
  },
});
