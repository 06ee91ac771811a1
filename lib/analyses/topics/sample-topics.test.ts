import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { generateSample } from "../../sample/generate";
import { ask, engineOf } from "../../testing/engines";
import { ldaTopics } from "./lda-topics";

/** The words by which a reader would know each subject of the story. */
const SUBJECTS = [
  "wind forecast gusts rain",
  "water flood river dam",
  "power engineers homes cut blackout",
  "road repairs traffic closed bridge",
  "rescue crews search missing",
  "shelter evacuated beds",
  "relief donate volunteers appeal",
  "love sending prayers thoughts everyone",
].map((words) => words.split(" "));

test("with the page's settings, each of the sample's topics is named after one of its subjects", async () => {
  const engine = await engineOf(await openNative(), generateSample());
  const settings = { topics: 8, words: 3, rank: "distinctive", skipCollectionTerms: true, mainLanguage: true };
  const { rows } = await ask(engine, ldaTopics, settings);
  const subjects = SUBJECTS.map((_, at) =>
    SUBJECTS.findIndex((words) => rows.every(({ topic, word }) => topic !== at + 1 || words.includes(word))),
  );
  expect(subjects.sort()).toEqual([...SUBJECTS.keys()]);
});
