import type { Page } from "@playwright/test";
import { reopen, timeToDraw } from "../actions";
import { heading, line, median, megabytes, time } from "../measures";
import type { Setup } from "../setup";

/** Opens a page from the navigation, and gives the seconds until each of some cards shows a text. */
function timesOfCards(page: Page, route: string, cards: [title: string, text: string][]): Promise<number[]> {
  return page.evaluate(
    async (given) => {
      const start = performance.now();
      document.querySelector<HTMLElement>(`nav a[href^="${given.route}?"]`)!.click();
      const times = given.cards.map(() => NaN);
      while (times.some(Number.isNaN)) {
        if (performance.now() - start > 300_000) throw new Error(`${given.route} was not drawn in five minutes.`);
        await new Promise((resolve) => setTimeout(resolve, 10));
        const sections = [...document.querySelectorAll("main section[aria-busy=false]")];
        given.cards.forEach(([title, text], at) => {
          const card = sections.find((section) => section.querySelector("h2")?.textContent.includes(title));
          if (Number.isNaN(times[at]) && card?.querySelector("ol, p.py-8")?.textContent.includes(text))
            times[at] = (performance.now() - start) / 1000;
        });
      }
      return times;
    },
    { route, cards },
  );
}

/** The Words page. The target is phrases in under 5 s and within 1.5 GB, at 1.2 million tweets. */
export async function measureWords(setup: Setup): Promise<void> {
  const { tab } = setup;
  const { page } = tab;
  heading("Words, from opening the page", "Time", "Peak memory");
  const dataset = await setup.inTab();
  const cards: Record<string, [string, string]> = {
    "Top words": ["Top words", ""],
    "Top phrases": ["Top phrases", ""],
    "The top words' authors": ["Top words", " author"],
    "Top emoji": ["Top emoji", ""],
    "The leading word's associated words": ["Words that go with", ""],
    "Its concordance": ["in context", ""],
  };
  const rounds: number[][] = [];
  for (let round = 0; round < setup.rounds; round++) {
    await reopen(tab, dataset, "/activity");
    tab.peakMemory();
    rounds.push(await timesOfCards(page, "/words", Object.values(cards)));
  }
  const memory = megabytes(tab.peakMemory());
  Object.keys(cards).forEach((name, at) => {
    const times = rounds.map((round) => round[at]!);
    line(name, `${time(median(times))} (${time(Math.min(...times))} to ${time(Math.max(...times))})`, memory);
  });

  const changes = {
    "Another term: its course, associated words and concordance": { term: "people" },
    "Ranking words by authors": { "top-words.rank": "authors" },
    "Ranking phrases by authors": { "top-phrases.rank": "authors" },
  };
  for (const [name, change] of Object.entries(changes))
    line(name, time(await timeToDraw(page, { change })), megabytes(tab.peakMemory()));
}
