import { expect, test } from "vitest";
import { openNative } from "../engine/native";
import { generateSample } from "../sample/generate";
import { ask, engineOf } from "../testing/engines";
import { TWEET_TYPES } from "../tweet/tweet";
import { ANALYSES } from "./registry";

// In reverse, so that "first" and "latest" cannot be taken from the order of the file.
const files = generateSample({ tweets: 3000 }).map(({ name, text }) => ({
  name,
  text: name.endsWith(".jsonl") ? text.split("\n").reverse().join("\n") : text,
}));
const engine = await engineOf(await openNative(), files);

test.each(ANALYSES.filter(({ name }) => !/^(profile|follower-history)$/.test(name)))(
  "$name: totals kept at import equal those counted from the tweets",
  async (analysis) => {
    expect(engine.facts.hasCategoryWords).toBe(true);
    const params = { top: 200, breakdown: ["personal", ""], rank: "distinctive" };
    for (const category of [[], ["personal", "response_efforts", ""]]) {
      // A filter that selects every tweet, without saying so, takes the long way.
      const counted = await ask(engine, analysis, params, { category, type: [...TWEET_TYPES] });
      expect(await ask(engine, analysis, params, { category })).toEqual(counted);
    }
  },
);
