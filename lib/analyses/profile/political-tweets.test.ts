import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { scorersOf, wordLabeller } from "../../testing/word-labeller";
import { politicalTweets } from "./political-tweets";

test("tweets about US politics are counted among those that the model scored", async () => {
  const political = ["Ask @realDonaldTrump", "#BidenHarris rally", "The GOP's plan", "Call your senator"];
  const other = ["A trumpet solo", "A gopher in a magazine", "A democratic vote at the congress"];
  const rows = [...[...political, ...other].map((text) => `en,${text}`), "es,Trump y Biden"];
  const files = [{ name: "t.csv", text: `lang,text\n${rows.join("\n")}` }];
  const engine = await engineOf(await openNative(), files, scorersOf(wordLabeller));
  expect((await ask(engine, politicalTweets)).rows).toEqual([{ scored: 7, political: 4 }]);
});
