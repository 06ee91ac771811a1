"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { type CategoryRow, categories } from "@/lib/analyses/categories/categories";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { MoreLink, TopSelect } from "../card/card-controls";
import { MissingPanel } from "../card/missing-field";
import { useCard } from "../card/use-card";
import { Donut } from "../charts/donut";
import { type Bar, Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { Select } from "../ui/controls";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { formatCompact, formatShare } from "../view/format";
import { useControls } from "../view/url-state";
import { describeCategories, describeMedia, selectedTweets } from "./category-findings";

/** The model whose labels serve as the categories, if any. */
export function useCategoryModel(): Labelling | undefined {
  const { categoryFrom, labellings } = useDataset().facts;
  return labellings.find(({ task }) => task === categoryFrom);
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
  const model = useCategoryModel();
  const colourOf = useColours();
  return (
    <Card
      card={card}
      title="Top categories"
      finding={({ rows }) => describeCategories(rows, model)}
      credit={model && <ModelCredit labelling={model} />}
      footer={<MoreLink route="/categories">More on categories</MoreLink>}
    >
      {({ rows }) => <Ranking type="category" bars={barsOf(rows, colourOf)} />}
    </Card>
  );
}

const SIZES = [5, 10, 20, 50, 100, 1000];
const VIEW = z.object({ chart: z.enum(["bars", "pie"]).default("bars") });
const CHARTS = [
  ["bars", "Bars"],
  ["pie", "Pie"],
] as const;

export function CategoriesCard(): ReactNode {
  const card = useCard(categories, { defaults: { top: 20 } });
  const colourOf = useColours();
  const { facts } = useDataset();
  const model = useCategoryModel();
  const [{ chart }, setView] = useControls(categories.name, VIEW, {});
  return (
    <Card
      card={card}
      wide
      finding={({ rows }) => describeCategories(rows, model)}
      credit={model && <ModelCredit labelling={model} />}
      controls={
        <>
          <Select label="Chart" value={chart} options={CHARTS} onChange={(chosen) => setView({ chart: chosen })} />
          {facts.categories.length >= 20 && <TopSelect card={card} sizes={SIZES} />}
        </>
      }
    >
      {({ rows }) =>
        chart === "pie" ? (
          <Donut type="category" unit="tweets" bars={barsOf(rows, colourOf)} total={selectedTweets(rows)} />
        ) : (
          <Ranking type="category" bars={barsOf(rows, colourOf)} />
        )
      }
    </Card>
  );
}

const byMediaShare = (rows: readonly CategoryRow[]): CategoryRow[] =>
  rows.filter(({ media_share }) => media_share !== null).sort((a, b) => b.media_share! - a.media_share!);

export function MediaShareCard(): ReactNode {
  const card = useCard(categories, { defaults: { top: 20 } });
  const colourOf = useColours();
  const model = useCategoryModel();
  const { fields } = useDataset().facts;
  const answer = card.answer && {
    ...card.answer,
    rows: byMediaShare(card.answer.rows),
    missing: fields.includes("media") ? [] : ["media" as const],
  };
  return (
    <Card
      card={{ ...card, answer }}
      title="Photos and videos by category"
      wide
      noRecount
      credit={model && <ModelCredit labelling={model} />}
      empty="The files do not say whether these tweets have photos or videos."
      finding={({ rows }) => describeMedia(rows)}
    >
      {({ rows }) => (
        <Ranking
          type="category"
          bars={rows.map(({ category, with_media, media_share }) => ({
            value: category,
            size: media_share!,
            figure: formatShare(media_share!),
            aside: `${formatCompact(with_media!)} ${with_media === 1 ? "tweet" : "tweets"}`,
            colour: colourOf("category", category),
          }))}
        />
      )}
    </Card>
  );
}
