// Invented words, accounts and texts, drawn from unbounded distributions.
import { type Random, weightedKeys, zipf } from "../../lib/ml/random";

export const CATEGORIES = [
  "donations",
  "damage",
  "advice",
  "sympathy",
  "evacuations",
  "casualties",
  "response",
  "personal",
  "missing",
  "needs",
  "information",
  "unrelated",
];

const SYLLABLES = [..."bcdfghklmnprstvw"].flatMap((consonant) =>
  ["a", "e", "i", "o", "u", "ar", "en", "ol"].map((vowel) => consonant + vowel),
);
const STOP_WORDS = "the to and of a in is for on we are this with that at be it you from have".split(" ");
const START = Date.UTC(2023, 8, 1);
const SPAN = 90 * 86_400_000;

const language = weightedKeys({ en: 75, es: 10, fr: 5, pt: 4, de: 3, und: 3 });
const category = zipf(CATEGORIES, 0.6);

/** A tweet's content. */
export interface Saying {
  text: string;
  language: string;
  category: string;
}

/** Generates an original tweet's content. `progress` runs from 0 to 1 through the file. */
export type Voice = (random: Random, progress: number) => Saying;

/** Every file spans the last quarter of 2023. */
export const timeAt = (progress: number): number => START + Math.floor(progress * SPAN);

/** The invented word of a rank. Rarer words are longer. */
export function wordOf(rank: number): string {
  let word = "";
  for (let rest = rank + 150; rest > 0; rest = Math.floor(rest / SYLLABLES.length))
    word += SYLLABLES[rest % SYLLABLES.length];
  return word;
}

/** Draws an unbounded rank, so that new words, hashtags and accounts keep appearing at any number of rows. */
export function rankOf(random: Random, head: number, tail: number): number {
  return Math.min(Math.floor(head * (random.pareto(tail) - 1)), 2e9);
}

export const accountOf = (random: Random): number =>
  random.chance(0.15) ? rankOf(random, 30, 0.6) : rankOf(random, 60_000, 1.1);
export const handleOf = (account: number): string => `${wordOf(account)}_${account % 97}`;

export const inventedVoice: Voice = (random) => {
  const own = category(random);
  const topic = CATEGORIES.indexOf(own);
  const parts = Array.from({ length: random.int(6, 28) }, () => {
    if (random.chance(0.38)) return random.pick(STOP_WORDS);
    const word = wordOf(random.chance(0.2) ? topic * 60 + rankOf(random, 20, 1.5) : rankOf(random, 120, 0.5));
    return random.chance(0.06) ? `${word},` : random.chance(0.1) ? word[0]!.toUpperCase() + word.slice(1) : word;
  });
  if (random.chance(0.02)) parts.push('"so" &amp;\nso');
  if (random.chance(0.12)) parts.push("🌊");
  while (random.chance(0.45)) parts.push(`#${wordOf(rankOf(random, 8, 0.4))}`);
  while (random.chance(0.3)) parts.push(`@${handleOf(rankOf(random, 30, 0.35))}`);
  if (random.chance(0.02))
    parts.push(
      `https://youtu.be/${wordOf(rankOf(random, 200, 0.7))
        .padEnd(11, "_")
        .slice(0, 11)}`,
    );
  else if (random.chance(0.3)) parts.push(`https://${wordOf(rankOf(random, 10, 0.6))}.example/${random.token(10)}`);
  return { text: parts.join(" "), language: language(random), category: own };
};
