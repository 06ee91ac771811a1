import {
  CalendarOff,
  CalendarRange,
  Copy,
  Hash,
  type LucideIcon,
  Megaphone,
  Repeat2,
  Smile,
  TrendingUp,
} from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { Card } from "../card/card";
import { BUILT_IN, useLabelling, useLabellingState } from "../labelling/labelling-context";
import { ModelCredit } from "../labelling/model-credit";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { useAnalysis } from "../view/use-analysis";
import { type Highlight, useHighlights } from "./use-highlights";

/** In a larger dataset, the checks that read every text would hold up the next change of the filter. */
const MAX_THOROUGH_TWEETS = 200_000;

const ICONS: Record<Highlight["kind"], LucideIcon> = {
  Peak: TrendingUp,
  "Dominant account": Megaphone,
  "One account’s hashtags": Hash,
  "Copied text": Copy,
  "Much retweeted": Repeat2,
  "Shift in sentiment": Smile,
  "Busiest year": CalendarRange,
  Break: CalendarOff,
};

const ABOUT = {
  name: "",
  title: "What stands out",
  method:
    "Each entry passed a fixed threshold, and links to its evidence. A peak is one that the timeline would label. An " +
    "account is dominant with 10% of the tweets and three times an even share. An account is also named if it wrote most of the " +
    "tweets of the top hashtag, or of several of the top ten. A copied text was posted by 10 accounts, or 20 times where authors " +
    "are unknown. A much retweeted tweet makes up 3% of the tweets. A shift in sentiment is a run of periods whose " +
    "negative or positive share differs from the rest by 10 points and five standard errors, with at least 100 scored " +
    "tweets and 5% of them on each side.",
};

const COLUMNS = [
  { name: "kind", type: "text" },
  { name: "finding", type: "text" },
] as const;

function HighlightList({ highlights }: { highlights: readonly Highlight[] }): ReactNode {
  return (
    <ul className="-mt-1 grid grid-cols-[repeat(auto-fit,minmax(min(15rem,100%),1fr))] gap-x-8 gap-y-3">
      {highlights.map(({ kind, sentence, action, href }) => {
        const Icon = ICONS[kind];
        return (
          <li key={sentence} className="flex gap-3">
            <Icon size={16} className="mt-0.5 shrink-0 text-accent" aria-hidden />
            <div className="min-w-0">
              <p className="wrap-anywhere">
                <span className="font-semibold">{kind}.</span> {sentence}
              </p>
              <Link
                prefetch={false}
                href={href}
                className="link inline-flex min-h-6 items-center text-[13px]"
                data-snapshot="skip"
              >
                {action} →
              </Link>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export function HighlightsCard({ personal }: { personal: boolean }): ReactNode {
  const { facts } = useDataset();
  const { start } = useLabelling();
  const labelling = useLabellingState().step === "running";
  const [asked, setAsked] = useState(false);
  const thorough = asked || facts.tweets <= MAX_THOROUGH_TWEETS;
  const { found, sought, busy, errors } = useHighlights(personal, thorough);
  const counted = useAnalysis(tweetCount).answer;
  const sentiment = facts.labellings.find(({ task }) => task === "sentiment");
  const isFew = (counted?.rows[0]?.tweets ?? 0) < MIN_BASE_TWEETS;
  const nothing = busy
    ? "Looking…"
    : isFew || sought.length === 0
      ? "There is too little here for anything to stand out."
      : `No ${new Intl.ListFormat("en", { type: "disjunction" }).format(sought)} was found.`;
  const rows = found.map(({ kind, sentence }) => ({ kind, finding: sentence }));
  const notes = errors.map((error) => `A check failed: ${error}`);
  // The card keeps its place when nothing is found, and says what it looked for.
  const shown = rows.length > 0 ? rows : [{ kind: "Nothing", finding: nothing }];
  const answer = counted && { ...counted, rows: shown, columns: [...COLUMNS], notes };
  return (
    <Card
      card={{ analysis: ABOUT, answer, error: null, busy }}
      wide
      finding={() => ""}
      credit={
        sentiment && found.some(({ kind }) => kind === "Shift in sentiment") && <ModelCredit labelling={sentiment} />
      }
      footer={
        !isFew &&
        (!thorough ? (
          <button className="link min-h-6 text-left" onClick={() => setAsked(true)}>
            Also look for copied texts and shifts in sentiment
          </button>
        ) : (
          !sentiment &&
          facts.fields.includes("time") && (
            <button className="link min-h-6 text-left" disabled={labelling} onClick={() => start(BUILT_IN)}>
              Label the tweets, to look for a shift in sentiment too
            </button>
          )
        ))
      }
    >
      {() => (found.length > 0 ? <HighlightList highlights={found} /> : <p className="text-muted">{nothing}</p>)}
    </Card>
  );
}
