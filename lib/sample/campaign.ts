import type { Population } from "./accounts";
import type { Account, Post } from "./model";
import type { Random } from "../ml/random";
import { DAY, HOUR, START } from "./story";
import { fill } from "./template";

export const FORM_LETTER =
  "We paid our insurance premiums for years. Gannet Mutual, stop stalling and pay for our repairs before Christmas.";

const TEMPLATE = `[||||Copied from a neighbour: |Me too. ]${FORM_LETTER} #PayOurClaims`;
const LAUNCH = START + 28 * DAY + 9 * HOUR;

/** A form letter that residents paste, each once and most on its first day. They make at most `budget` posts. */
export function runCampaign(budget: number, population: Population, random: Random): Post[] {
  const residents = population.accounts.filter((account) => account.town !== undefined);
  const signers = new Set<Account>();
  while (signers.size < Math.floor(Math.min(budget, residents.length / 2))) signers.add(random.pick(residents));
  return [...signers].map((author) => ({
    time: LAUNCH + (Math.floor(random.exponential(9 * HOUR)) % (3 * DAY)),
    author,
    content: { text: fill(TEMPLATE, random), lang: "en", category: "affected_individual", town: author.town! },
  }));
}
