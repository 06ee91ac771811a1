import { expect, test } from "vitest";
import { highlightsIn } from "./highlight";

const TEXT = "Rain and brain: the Red, Cross helps #Flood victims @ana";
const marked = (filter: object) => highlightsIn(TEXT, filter).map((span) => TEXT.slice(...span));

test.each<[object, string[]]>([
  [{ query: 'rain "red cross" vict* -helps' }, ["Rain", "Red, Cross", "victims"]],
  [{ query: "#flood OR @ANA OR from:the" }, ["#Flood", "@ana"]],
  [{ query: '-(-the) cross "cross helps"' }, ["the", "Cross helps"]],
  [{ search: "rain", word: ["helps"], hashtag: ["flood"] }, ["Rain", "rain", "helps", "#Flood"]],
  [{}, []],
])("%j marks what it looks for", (filter, expected) => expect(marked(filter)).toEqual(expected));
