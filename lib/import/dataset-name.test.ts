import { expect, test } from "vitest";
import { importFiles, memoryFile } from "../testing/import-files";
import { nameFromContent, nameFromFiles } from "./dataset-name";

test.each([
  ["covid19_tweets.csv.gz", "covid19_tweets"],
  ["harvey/train.tsv harvey/dev.tsv", "harvey"],
  ["storms.zip/harvey/data/a.json storms.zip/harvey/data/b.json", "harvey"],
  ["election-2020-06.csv election-2020-07.csv", "election-2020"],
  ["june_floods.csv july_floods.csv", "floods"],
  ["洪水1.csv 洪水2.csv", "洪水"],
  ["train.tsv dev.tsv test.tsv", null],
  ["2020-10.csv 2020-11.csv", null],
  ["Downloads/tweets.csv", null],
  ["twitter-2024-01-05-0a1b2c3d4e5f6a7b8c9d0e1f2a3b4c5d.zip/data/tweets.js", null],
])("%s is called %s", (paths, name) => expect(nameFromFiles(paths.split(" "))).toBe(name));

test.each([
  ["user,date,text\nana,2019-03-01,Rain #Flood\nana,2021-03-01,Sun #Flood", "@ana, 2019 to 2021"],
  ["user,date,text\nana,2021-03-01,Rain #Flood\nben,2021-06-01,Sun #Flood", "#Flood, March to June 2021"],
  ["date,text\n2021-03-01,Rain\n2021-03-02,Sun", "Tweets, March 2021"],
  ["text\nRain falls\nRain stops", "Tweets with “rain”"],
  ["text\nRain", null],
])("the tweets of %j are called %s", async (text, name) => {
  const { database } = await importFiles([memoryFile("tweets.csv", text)]);
  expect(await nameFromContent(database).finally(() => database.close())).toBe(name);
});
