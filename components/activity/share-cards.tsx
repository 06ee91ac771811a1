"use client";

import type { ReactNode } from "react";
import { type ShareRow, languages, sources, types } from "@/lib/analyses/activity/shares";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Donut } from "../charts/donut";
import { Ranking } from "../charts/ranking";
import { InferButton, InferenceCard, useInference } from "../labelling/inference";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { leader } from "../view/findings";
import { formatCount, formatShare, labelOf } from "../view/format";

function describeLeader<D extends "language" | "source">(dimension: D, rows: readonly ShareRow<D>[]): string {
  const known = rows.filter((row) => row[dimension] !== null);
  return (
    leader(
      known,
      (row) => labelOf(dimension, row[dimension]),
      ({ tweets }) => tweets,
      ({ share }) => `${formatShare(share)} of tweets`,
    ) || `The ${dimension} of these tweets is unknown.`
  );
}

const PLURALS: Record<string, string> = {
  original: "originals",
  retweet: "retweets",
  reply: "replies",
  quote: "quotes",
};

function typesFinding(rows: readonly ShareRow<"type">[]): string {
  const [first, second] = rows.map(({ type, share }) => ({ share: formatShare(share), name: PLURALS[type!] }));
  return `${first!.share} of the tweets are ${first!.name}${second ? `, and ${second.share} are ${second.name}` : ""}.`;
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
      finding={({ rows }) => typesFinding(rows)}
      footer={
        unmarked && (
          <p className="text-xs text-muted">These files do not mark {unmarked}, so those count as originals.</p>
        )
      }
    >
      {({ rows }) => (
        <Donut
          type="type"
          unit="tweets"
          bars={rows.map(({ type, tweets }) => ({ value: type, size: tweets, colour: colourOf("type", type) }))}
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
  return (
    <Card
      card={card}
      title={withLanguage === 0 ? "Languages (inferred)" : undefined}
      finding={({ rows }) => describeLeader("language", rows)}
      controls={!card.answer?.missing.length && <TopSelect card={card} />}
      footer={!done && withLanguage < all && <InferButton name="detected_language" />}
    >
      {({ rows, columns }) => (
        <Ranking
          type={columns[0]!.type}
          bars={rows.map(({ language, tweets, share, inferred }) => ({
            value: language,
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
  return (
    <Card
      card={card}
      finding={({ rows }) => describeLeader("source", rows)}
      controls={!card.answer?.missing.length && <TopSelect card={card} />}
    >
      {({ rows }) => (
        <Ranking
          type="source"
          bars={rows.map(({ source, tweets, share }) => ({ value: source, size: tweets, aside: formatShare(share) }))}
        />
      )}
    </Card>
  );
}
