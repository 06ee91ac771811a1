import { classify } from "../../lib/analyses/classifier/classify";
import { localContext } from "../../lib/analyses/computation";
import { NO_FILTER } from "../../lib/query/filter/filter";
import { select } from "../../lib/query/select";
import { engineOn } from "../../lib/cli/open-dataset";
import { MODELS, MODEL_NAMES } from "../../lib/ml/classifier/model-names";
import { reopen, timeToDraw, train } from "../actions";
import { repeated, summarise, whole } from "../measures";
import { tweetlens } from "../native";
import type { Setup } from "../setup";
import { giveToSpark } from "../spark-tables";
import { versus, versusHeading } from "../versus";

/** Classifies the two largest categories. Spark uses our train/test split, and each side gets one warm-up run. */
export async function measureClassifier(setup: Setup): Promise<void> {
  const { tab, rounds } = setup;
  const path = await setup.onDisk();
  const engine = await engineOn([path]);
  const classes = engine.facts.categories.slice(0, 2);
  const params = classify.params.parse({ classes, model: ["bayes"] });
  const { test } = await classify.compute(localContext(await select(engine, NO_FILTER)), params).finally(engine.close);
  const count = await giveToSpark(
    setup,
    `SELECT t.text, (c.category = ($1::JSON ->> 'first'))::DOUBLE AS label,
       t.tweet_key IN (SELECT unnest(($1::JSON -> 'test')::INTEGER[])) AS test
     FROM tweets t JOIN categories c USING (category_key) WHERE c.category IN ($1::JSON ->> 'first', $1::JSON ->> 'second')`,
    { first: classes[0], second: classes[1], test: [...test.keys] },
  );

  versusHeading(`Two classes, ${whole(count)} tweets`, "F1");
  const spark = await setup.spark();
  await spark.run("classify", { model: "bayes" });
  await reopen(tab, await setup.inTab(), "/classifier");
  const change = { "classify.classes": classes, "classify.model": "bayes", "classify.compare-leaks": "false" };
  await timeToDraw(tab.page, { change });
  await train(tab.page);
  for (const model of MODELS) {
    const theirs = await repeated(model === "forest" ? 1 : rounds, () => spark.run<number>("classify", { model }));
    await timeToDraw(tab.page, { change: { "classify.model": model } });
    const browser = await repeated(rounds, async () => {
      tab.peakMemory();
      return { ...(await train(tab.page)), memory: tab.peakMemory() };
    });
    const flags = ["--model", model, ...classes.flatMap((name) => ["--classes", name])];
    const cli = await tweetlens("query", "classify", path, ...flags);
    const scores = [theirs[0]!.result, browser[0]!.f1].map((score) => score.toFixed(3));
    versus(MODEL_NAMES[model], { spark: summarise(theirs), browser: summarise(browser), cli }, scores);
  }
}
