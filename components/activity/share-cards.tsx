"use client";

import type { ReactNode } from "react";
import { type ShareRow, languages, sources, types } from "@/lib/analyses/activity/shares";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { InferButton, InferenceCard, useInference } from "../labelling/inference";
import { NO_COLOUR, useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS, describeLeader } from "../findings/finding-rules";
import { sumOf } from "../findings/findings";
import { formatCount, formatShare, isLanguage, labelOf } from "../view/format";
import { useAnalysis } from "../view/use-analysis";

const isKnown = (dimension: "language" | "source", value: string | null): boolean =>
  value !== null && (dimension === "source" || isLanguage(value));

/** The rows may be only the first few, so the whole is worked out from a row's share of it. */
function describeShares<D extends "language" | "source">(
  dimension: D,
  having: string,
  rows: readonly ShareRow<D>[],
  unknown: number | undefined,
): string {
  if (unknown === undefined) return "";
  const total = Math.round(rows[0]!.tweets / rows[0]!.share);
  if (unknown === total) return `None of these tweets has ${having}.`;
  return describeLeader(rows, {
    name: (row) => (isKnown(dimension, row[dimension]) ? labelOf(dimension, row[dimension]) : null),
    count: ({ tweets }) => tweets,
    share: { total, known: total - unknown, having },
  });
}

/** Lists every value, so that the count of the unknown ones is there however few rows are shown. */
const EVERY_VALUE = 1_000_000;

function countUnknown<D extends "language" | "source">(
  dimension: D,
  { answer, busy }: { answer?: { rows: readonly ShareRow<D>[] }; busy: boolean },
): number | undefined {
  return answer && !busy
    ? sumOf(answer.rows, (row) => (isKnown(dimension, row[dimension]) ? 0 : row.tweets))
    : undefined;
}

const PLURALS: Record<string, string> = {
  original: "originals",
  retweet: "retweets",
  reply: "replies",
  quote: "quotes",
};

function typesFinding(rows: readonly ShareRow<"type">[]): string {
  const total = sumOf(rows, ({ tweets }) => tweets);
  if (total < MIN_BASE_TWEETS) return "";
  if (rows.length === 1) return `All ${formatCount(total)} tweets are ${PLURALS[rows[0]!.type!]}.`;
  const countOf = (wanted: string): number => rows.find(({ type }) => type === wanted)?.tweets ?? 0;
  const written = total - countOf("retweet");
  const responses = countOf("reply") + countOf("quote");
  if (responses === 0 || written < MIN_BASE_TWEETS) return "";
  const whole = written < total ? `the ${formatCount(written)} tweets that are not retweets` : "the tweets";
  return `${formatShare(responses / written)} of ${whole} answer or quote another.`;
}

export function TypesCard(): ReactNode {
  const card = useCard(types);
  const colourOf = useColours();
  const { fields } = useDataset().facts;
  const unmarked = [!fields.includes("reply") && "replies", !fields.includes("quote") && "quotes"]
    .filter(Boolean)
    .join(" or ");
  return (
    <Card
      card={card}
      // Tweets that count as originals only because the files do not mark them are no finding.
      finding={({ rows }) => (unmarked && rows.length === 1 && rows[0]!.type === "original" ? "" : typesFinding(rows))}
      footer={
        unmarked && (
          <p className="text-xs text-muted">These files do not mark {unmarked}, so those count as originals.</p>
        )
      }
    >
      {({ rows }) => (
        <Ranking
          type="type"
          bars={rows.map(({ type, tweets, share }) => ({
            value: type,
            size: tweets,
            aside: formatShare(share),
            colour: colourOf("type", type),
          }))}
        />
      )}
    </Card>
  );
}

export function LanguagesCard(): ReactNode {
  const { withLanguage, needsLanguages } = useDataset().facts;
  const { done } = useInference("detected_language");
  return withLanguage > 0 || done ? (
    <CountedLanguages />
  ) : (
    <InferenceCard name="detected_language" title={languages.title} automatic={needsLanguages}>
      The files state no languages, but they can be inferred from the texts.
    </InferenceCard>
  );
}

function CountedLanguages(): ReactNode {
  const { withLanguage, tweets: all } = useDataset().facts;
  const { done } = useInference("detected_language");
  const card = useCard(languages, { defaults: { top: 5 }, fixed: { detect: done } });
  const unknown = countUnknown("language", useAnalysis(languages, { top: EVERY_VALUE, detect: done }));
  return (
    <Card
      card={card}
      title={withLanguage === 0 ? "Languages (inferred)" : undefined}
      finding={({ rows }) => describeShares("language", "a language", rows, unknown)}
      controls={<TopSelect card={card} />}
      footer={!done && withLanguage < all && <InferButton name="detected_language" />}
    >
      {({ rows, columns }) => (
        <Ranking
          type={columns[0]!.type}
          hasUnknown={Boolean(unknown)}
          bars={rows.map(({ language, tweets, share, inferred }) => ({
            value: language,
            colour: isKnown("language", language) ? undefined : NO_COLOUR,
            detail: withLanguage > 0 && inferred ? `${formatCount(inferred)} inferred` : null,
            size: tweets,
            aside: formatShare(share),
          }))}
        />
      )}
    </Card>
  );
}

export function SourcesCard(): ReactNode {
  const card = useCard(sources, { defaults: { top: 5 } });
  const unknown = countUnknown("source", useAnalysis(sources, { top: EVERY_VALUE }));
  return (
    <Card
      card={card}
      finding={({ rows }) => describeShares("source", "a known app", rows, unknown)}
      controls={<TopSelect card={card} />}
    >
      {({ rows }) => (
        <Ranking
          type="source"
          hasUnknown={Boolean(unknown)}
          bars={rows.map(({ source, tweets, share }) => ({ value: source, size: tweets, aside: formatShare(share) }))}
        />
      )}
    </Card>
  );
}
