// Runs the hashtag and mention cases of twitter-text's conformance suite through the text scanner.
import { readFileSync } from "node:fs";
import { z } from "zod";
import { scanText } from "../lib/tweet/words/scan-text";

const cases = z.array(z.object({ text: z.string(), expected: z.array(z.string()) })).min(1);
const suite = z.object({ hashtags: cases, hashtags_from_astral: cases, mentions: cases });

function found(text: string, kind: "hashtag" | "mention"): string[] {
  const names: string[] = [];
  const ignore = (): void => {};
  const keep = (_: string, start: number, end: number): void => void names.push(text.slice(start, end));
  scanText(text, -1, { word: ignore, link: ignore, hashtag: ignore, mention: ignore, [kind]: keep });
  return names;
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error("Usage: tsx scripts/check-conformance.ts CASES.json");
  process.exit(2);
}

let passed = 0;
let failed = 0;
for (const [group, list] of Object.entries(suite.parse(JSON.parse(readFileSync(path, "utf8"))))) {
  for (const { text, expected } of list) {
    // The importer scans text in NFC, so that is the form on both sides.
    const got = JSON.stringify(found(text.normalize("NFC"), group === "mentions" ? "mention" : "hashtag"));
    const wanted = JSON.stringify(expected).normalize("NFC");
    if (got === wanted) passed++;
    else {
      failed++;
      console.error(`${group}: ${JSON.stringify(text)} gave ${got}, not ${wanted}`);
    }
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
