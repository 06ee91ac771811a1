import { z } from "zod";
import { aggregate } from "../../query/counting/aggregate";
import { defineAnalysis, topParam } from "../analysis";

export interface CategoryRow {
  category: string | null;
  tweets: number;
  share: number;
  with_media: number | null;
  media_share: number | null;
}

export const categories = defineAnalysis({
  name: "categories",
  title: "Categories",
  method:
    "A category comes from a column of the file, or from a labels file joined on the tweet's id. Tweets with none " +
    "are Unknown. The media share is of the category's tweets whose file says whether they have a photo or video.",
  params: z.object({ top: topParam(1000) }),
  needs: ["category"],
  columns: { category: "category", tweets: "count", share: "share", with_media: "count", media_share: "share" },

  async run(selection, { top }) {
    const counted = await aggregate<Omit<CategoryRow, "share" | "media_share"> & { stated: number }>(selection, {
      by: { category: "category" },
      measures: {
        tweets: "tweets",
        with_media: { of: "sum", field: "has_media" },
        stated: { of: "filled", field: "has_media" },
      },
      top,
    });
    const rows = counted.map(({ category, tweets, with_media, stated }): CategoryRow => {
      const media_share = with_media === null ? null : with_media / stated;
      return { category, tweets, share: tweets / selection.count, with_media, media_share };
    });
    return { rows };
  },
});
