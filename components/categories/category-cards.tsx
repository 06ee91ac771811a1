"use client";

import type { ReactNode } from "react";
import { type CategoryRow, categories } from "@/lib/analyses/categories/categories";
import { Card } from "../card/card";
import { MoreLink, TopSelect } from "../card/card-controls";
import { MissingPanel } from "../card/missing-field";
import { useCard } from "../card/use-card";
import { Donut } from "../charts/donut";
import { type Bar, Ranking } from "../charts/ranking";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { leader } from "../view/findings";
import { formatCompact, formatShare, labelOf } from "../view/format";

const nameOf = ({ category }: CategoryRow): string => labelOf("category", category);
const named = (rows: readonly CategoryRow[]): CategoryRow[] => rows.filter(({ category }) => category !== null);

function finding({ rows }: { rows: CategoryRow[] }): string {
  return (
    leader(
      named(rows),
      nameOf,
      ({ tweets }) => tweets,
      ({ share }) => `${formatShare(share)} of tweets`,
    ) || "None of these tweets has a category."
  );
}

function barsOf(rows: readonly CategoryRow[], colourOf: ReturnType<typeof useColours>): Bar[] {
  return rows.map(({ category, tweets, share }) => ({
    value: category,
    size: tweets,
    aside: formatShare(share),
    colour: colourOf("category", category),
  }));
}

/** Shows a page of categories only if there are any, and else one explanation rather than one in every card. */
export function WithCategories({ children }: { children: ReactNode }): ReactNode {
  return useDataset().facts.fields.includes("category") ? children : <MissingPanel field="category" />;
}

export function CategoryLeaders(): ReactNode {
  const card = useCard(categories, { id: "category-leaders", defaults: { top: 10 } });
  const colourOf = useColours();
  return (
    <Card
      card={card}
      title="Top categories"
      finding={finding}
      footer={<MoreLink route="/categories">More on categories</MoreLink>}
    >
      {({ rows }) => <Ranking type="category" bars={barsOf(rows, colourOf)} />}
    </Card>
  );
}

const SIZES = [5, 10, 20, 50, 100, 1000];

export function CategoriesCard(): ReactNode {
  const card = useCard(categories, { defaults: { top: 20 } });
  const colourOf = useColours();
  const { facts } = useDataset();
  return (
    <Card
      card={card}
      wide
      finding={finding}
      controls={facts.categories.length >= 20 && <TopSelect card={card} sizes={SIZES} />}
    >
      {({ rows }) => <Donut type="category" unit="tweets" bars={barsOf(rows, colourOf)} />}
    </Card>
  );
}

const byMediaShare = (rows: readonly CategoryRow[]): CategoryRow[] =>
  rows.filter(({ media_share }) => media_share !== null).sort((a, b) => b.media_share! - a.media_share!);

export function MediaShareCard(): ReactNode {
  const card = useCard(categories, { defaults: { top: 20 } });
  const colourOf = useColours();
  const { fields } = useDataset().facts;
  const answer = card.answer && { ...card.answer, missing: fields.includes("media") ? [] : ["media" as const] };
  return (
    <Card
      card={{ ...card, answer }}
      title="Photos and videos by category"
      wide
      finding={({ rows }) =>
        leader(
          byMediaShare(named(rows)),
          nameOf,
          (row) => row.media_share!,
          (row) => `media in ${formatShare(row.media_share!)} of its tweets`,
        )
      }
    >
      {({ rows }) => (
        <Ranking
          type="category"
          bars={byMediaShare(rows).map(({ category, with_media, media_share }) => ({
            value: category,
            size: media_share!,
            figure: formatShare(media_share!),
            aside: formatCompact(with_media!),
            colour: colourOf("category", category),
          }))}
        />
      )}
    </Card>
  );
}
