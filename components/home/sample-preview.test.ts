import { expect, test } from "vitest";
import { timeline } from "@/lib/analyses/activity/timeline";
import { categories } from "@/lib/analyses/categories/categories";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { bursts } from "@/lib/analyses/topics/bursts";
import { openNative } from "@/lib/engine/native";
import { generateSample } from "@/lib/sample/generate";
import { ask, engineOf } from "@/lib/testing/engines";
import { labelOf } from "../view/format";

// After a change to the sample, `npx vitest run sample-preview --update` rewrites the figures.
test("the first screen shows the sample's real results", async () => {
  const engine = await engineOf(await openNative(), generateSample());
  const days = (await ask(engine, timeline, { unit: "day" })).rows;
  const peaks = (await ask(engine, bursts, { unit: "day", peaks: 4, top: 1 })).rows;
  const shares = (await ask(engine, categories)).rows.filter(({ category }) => category !== null);
  const hashtags = (await ask(engine, topHashtags, { top: 5 })).rows;
  const preview = {
    tweets: engine.facts.tweets,
    days: days.map(({ period, tweets }) => {
      const peak = peaks.find((one) => one.period === period);
      return { period, tweets, label: peak ? labelOf(peak.kind, peak.term) : null };
    }),
    categories: shares.slice(0, 5).map(({ category, tweets }) => ({ name: labelOf("category", category), tweets })),
    hashtags: hashtags.map(({ hashtag, tweets }) => ({ name: labelOf("hashtag", hashtag), tweets })),
  };
  await expect(`${JSON.stringify(preview, null, 2)}\n`).toMatchFileSnapshot("sample-preview.json");
});
