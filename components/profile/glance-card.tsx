import type { ReactNode } from "react";
import { profile } from "@/lib/analyses/profile/profile";
import { MIN_FOR_LEANING } from "@/lib/analyses/tone/leaning";
import { ResultCard } from "../card/result-card";
import { Swatch } from "../charts/legend";
import { ModelCredit } from "../labelling/model-credit";
import { MIN_LEADER_TWEETS } from "../findings/finding-rules";
import { formatCount, formatShare } from "../view/format";
import { type Aspect, type Part, useGlance } from "./use-glance";
import { MIN_POLITICAL_SHARE } from "./verdicts";

const METHOD =
  "A summary of the profile’s other tabs. Interests are the most used hashtags or words, and the model’s topics. " +
  `A leaning is given only if at least ${MIN_FOR_LEANING} of the account’s English tweets, and ` +
  `${formatShare(MIN_POLITICAL_SHARE)} of them, name a US party, institution or leading politician. YouTube sharing is ` +
  `passive if more than half of the tweets with a YouTube link are retweets, and needs ${MIN_LEADER_TWEETS} such tweets.`;

function PartsBar({ parts }: { parts: readonly Part[] }): ReactNode {
  const shown = parts.filter(({ size }) => size > 0);
  return (
    <div>
      <div className="flex h-2.5 gap-px overflow-hidden rounded-[3px]">
        {shown.map(({ label, size, colour }) => (
          <span key={label} title={`${label}: ${formatCount(size)}`} style={{ flexGrow: size, background: colour }} />
        ))}
      </div>
      <div className="mt-1 flex flex-wrap gap-x-3 text-xs text-muted">
        {shown.map(({ label, colour }) => (
          <span key={label} className="inline-flex items-center gap-1">
            <Swatch colour={colour} /> {label}
          </span>
        ))}
      </div>
    </div>
  );
}

function Scale({ score, colours }: NonNullable<Aspect["scale"]>): ReactNode {
  return (
    <div role="img" aria-label={`Score ${score.toFixed(2)}, from 0, like Democrats, to 1, like Republicans`}>
      <div className="relative flex h-2.5 gap-px">
        {colours.map((colour) => (
          <span key={colour} className="flex-1 rounded-[3px] opacity-40" style={{ background: colour }} />
        ))}
        <span className="absolute -inset-y-1 -ml-0.5 w-1 rounded-[2px] bg-ink" style={{ left: `${score * 100}%` }} />
      </div>
      <div className="mt-1 flex justify-between text-xs text-muted">
        <span>Like Democrats</span>
        <span>Like Republicans</span>
      </div>
    </div>
  );
}

function Column({ aspect, answer, basis, known, parts, scale }: Aspect): ReactNode {
  return (
    <div className="grid min-w-0 content-start gap-1.5 wrap-anywhere">
      <div>
        <h3 className="text-xs text-muted">{aspect}</h3>
        <p className={`text-base leading-snug font-semibold ${known ? "" : "text-muted"}`}>{answer}</p>
      </div>
      {known && parts && <PartsBar parts={parts} />}
      {scale && <Scale {...scale} />}
      <p className="text-[13px] text-muted">{basis}</p>
    </div>
  );
}

/** Answers what a profile is opened for: interests, sentiment, leaning and YouTube sharing. */
export function GlanceCard({ tweets }: { tweets: number }): ReactNode {
  const { aspects, ...state } = useGlance(tweets);
  const rows = aspects?.map(({ aspect, answer, basis }) => ({ aspect, answer, basis }));
  return (
    <ResultCard
      wide
      {...state}
      analysis={{ name: profile.name, method: METHOD }}
      title="At a glance"
      finding=""
      rows={rows}
      columns={{ aspect: "text", answer: "text", basis: "text" }}
    >
      <div className="grid grid-cols-1 gap-x-8 gap-y-5 sm:grid-cols-2 xl:auto-cols-fr xl:grid-flow-col xl:grid-cols-none">
        {aspects?.map((aspect) => (
          <Column key={aspect.aspect} {...aspect} />
        ))}
      </div>
      {aspects?.map(({ labelling }) => labelling && <ModelCredit key={labelling.task} labelling={labelling} />)}
    </ResultCard>
  );
}
