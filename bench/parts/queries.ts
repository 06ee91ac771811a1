import { filterSchema } from "../../lib/query/filter/filter";
import { ANALYSES } from "../../lib/analyses/registry";
import { runAnalysis } from "../../lib/analyses/run";
import { engineOn } from "../../lib/cli/open-dataset";
import type { Row } from "../../lib/dataset/sql";
import type { Engine } from "../../lib/engine/engine";
import { reopen, timeToDraw } from "../actions";
import { type Answers, requireSame } from "../answers";
import { handleOf } from "../input/invented";
import { heading, line, median, megabytes, ratio, repeated, seconds, summarise, time } from "../measures";
import type { Setup } from "../setup";

const PAGES = ["categories", "hashtags", "words", "users", "profile"];
const WARM_UPS = 2;
const ROUNDS = 5;
/** Spark has one list of stop words, so words are compared apart, in English tweets. */
const NOT_COMPARABLE = ["top-words", "category-words"];

/** Our results for the cards that Spark computed. Cards are named as on the command line. */
async function answersOf(engine: Engine, cards: readonly string[], filter: object): Promise<Answers> {
  const answers: Answers = {};
  for (const card of cards) {
    const [name, flag, value] = card.split(" ");
    const analysis = ANALYSES.find((one) => one.name === name)!;
    const series = name === "hashtag-timeline" ? answers["top-hashtags"]!.slice(0, 5).map((row) => row.hashtag) : [];
    const params = analysis.params.parse({ unit: "day", series, ...(flag && { [flag.slice(2)]: value }) });
    answers[card] = (await runAnalysis(engine, analysis, filterSchema.parse(filter), params)).rows;
  }
  return answers;
}

/** Spark computes the cards of all these tabs at once, so their times are added up. */
async function drawProfile(page: Setup["tab"]["page"], account: string): Promise<number> {
  let total = 0;
  for (const view of ["activity", "interests", "links", "contacts"])
    total += await timeToDraw(page, { change: { account, "profile.view": view } });
  return total;
}

/** Every card of a page: drawn in the tab, against its queries alone on warm Spark and on native DuckDB. */
export async function measureQueries(setup: Setup): Promise<void> {
  const { tab } = setup;
  const spark = await setup.spark();
  const engine = await engineOn([await setup.onDisk()]);
  await reopen(tab, await setup.inTab());
  await setup.loadInSpark(await setup.file("csv"));
  const words = await answersOf(engine, ["top-words"], { language: ["en"] });
  requireSame("top-words", words["top-words"]!, (await spark.run<Row[]>("english_words")).result);

  heading("Page", "Spark", "Chromium", "Faster than Spark", "Native DuckDB", "Spark's memory", "The tab's");
  const gains: number[] = [];
  for (const name of PAGES) {
    const all = await repeated(WARM_UPS + ROUNDS, async (round) => {
      const author = name === "profile" ? handleOf(round * 3) : "";
      const theirs = await spark.run<Answers>("page", { name, author });
      let ours: Answers = {};
      const filter = { author: author ? [author] : [] };
      const native = await seconds(async () => (ours = await answersOf(engine, Object.keys(theirs.result), filter)));
      for (const [card, rows] of Object.entries(ours))
        if (!NOT_COMPARABLE.includes(card)) requireSame(card, rows, theirs.result[card]!);

      // Each round has a time zone of its own, so that the page finds none of its results in the cache.
      await timeToDraw(tab.page, { click: author ? "/profile" : "/tweets" });
      await timeToDraw(tab.page, { change: { tz: `Etc/GMT+${round + 1}` } });
      tab.peakMemory();
      const drawn = await (author ? drawProfile(tab.page, author) : timeToDraw(tab.page, { click: `/${name}` }));
      return { theirs, native, browser: { seconds: drawn, memory: tab.peakMemory() } };
    });
    const runs = all.slice(WARM_UPS);
    const theirs = summarise(runs.map((run) => run.theirs));
    const browser = summarise(runs.map((run) => run.browser));
    gains.push(theirs.seconds / browser.seconds);
    line(
      ...[name, time(theirs.seconds), time(browser.seconds), ratio(theirs.seconds, browser.seconds)],
      ...[time(median(runs.map((run) => run.native))), megabytes(theirs.memory), megabytes(browser.memory)],
    );
  }
  line("Geometric mean", "", "", ratio(gains.reduce((all, gain) => all * gain) ** (1 / gains.length), 1), "", "", "");
  engine.close();
}
