import { type ReactNode, useState } from "react";
import { z } from "zod";
import { DEFAULT_SEED } from "@/lib/analyses/analysis";
import { tweets } from "@/lib/analyses/reader/tweets";
import { Card } from "../card/card";
import { MoreLink } from "../card/card-controls";
import { Quotes } from "../charts/quotes";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { formatDay, plural } from "../view/format";
import { useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

const SHOWN = 4;
/** A random draw from more tweets would hold up the rankings, so the card starts with the newest. */
const MAX_SHUFFLED_TWEETS = 200_000;
const VIEW = z.object({ sort: z.enum(["random", "likes", "time"]).default("random") });
type Sort = z.output<typeof VIEW>["sort"];

/** A collection is shown by a random draw, which is typical of it, and one account by its most liked tweets. */
export function FewTweetsCard({ personal }: { personal: boolean }): ReactNode {
  const { fields, tweets: all } = useDataset().facts;
  const hasLikes = fields.includes("likes");
  const isSlow = all > MAX_SHUFFLED_TWEETS && fields.includes("time");
  const usual = personal && hasLikes ? "likes" : isSlow ? "time" : "random";
  const [{ sort }, set] = useControls("few-tweets", VIEW, { sort: usual });
  const [seed, setSeed] = useState(DEFAULT_SEED);
  const state = useAnalysis(tweets, { sort, seed, top: SHOWN });
  const options: [Sort, string][] = [["random", "At random"]];
  if (hasLikes) options.push(["likes", "Most liked"]);
  if (fields.includes("time")) options.push(["time", "Newest"]);
  return (
    <Card
      card={{ analysis: tweets, ...state }}
      title={{ random: "A few tweets, at random", likes: "Most liked tweets", time: "Newest tweets" }[sort]}
      wide
      finding={() => ""}
      controls={
        state.answer?.rows.length !== 0 && (
          <>
            <Select label="Show" value={sort} options={options} onChange={(chosen) => set({ sort: chosen })} />
            {sort === "random" && (
              <button className="button" onClick={() => setSeed(seed + 1)}>
                Draw others
              </button>
            )}
          </>
        )
      }
      footer={<MoreLink route="/tweets">Read all the tweets</MoreLink>}
    >
      {({ rows, filter }) => (
        <div className="gap-x-10 xl:columns-2 xl:[&_li]:break-inside-avoid xl:[&_li]:border-t! xl:[&_li]:border-line">
          <Quotes
            quotes={rows.map(({ text, author, id, tweet_key, time, likes, type }) => ({
              text: text || "(No text)",
              id,
              tweet_key,
              author: personal ? null : author,
              aside: [
                time && formatDay(time, filter.tz),
                type === "retweet"
                  ? author && !personal
                    ? "retweeted by"
                    : "retweet"
                  : likes && plural(likes, "like"),
              ]
                .filter(Boolean)
                .join(" · "),
            }))}
          />
        </div>
      )}
    </Card>
  );
}
