import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { recurringTopics } from "./recurring-topics";

const TEXTS = [
  "The vaccine for COVID-19",
  "The vaccine for Covid",
  "The vaccine for SARS-CoV-2",
  "The vaccine for #SARSCoV2",
  "The vaccine for #SARS_CoV_2 and the coronavirus",
  "The vaccine for SARS",
];
const rows = TEXTS.map((text, at) => `2020-05-01 10:0${at}:00,${text}`);
const engine = await engineOf(await openNative(), [{ name: "t.csv", text: ["created_at,text", ...rows].join("\n") }]);

async function topics(params: object) {
  const { rows } = await ask(engine, recurringTopics, { unit: "day", minFrames: 1, minCount: 1, ...params });
  return Object.fromEntries(rows.map(({ words, counts }) => [words, counts[0]]));
}

test.each([false, true])("the default aliases find each spelling, with all words: %s", async (allWords) => {
  expect(await topics({ allWords })).toEqual({ "covid19 vaccine": 5, "sars vaccine": 1 });
});

test("a hyphenated alias applies though a part is hidden, and yields to an alias of its own spelling", async () => {
  const alias = ["sarscov2=tag", "sars-cov-2=virus", "covid-19=virus"];
  expect(await topics({ allWords: true, alias, hide: ["sars", "coronavirus"] })).toEqual({
    "vaccine virus": 4,
    "tag vaccine": 1,
  });
});
