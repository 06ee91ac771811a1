import { type Timed, heading, line, megabytes, ratio, time } from "./measures";

/** Starts a table of models. `score` names how their quality is measured. */
export function versusHeading(title: string, score: string): void {
  const times = ["MLlib", "Chromium", "Faster than MLlib", "Command line"];
  heading(title, ...times, `MLlib's ${score}`, "Ours", "Spark's memory", "The tab's");
}

export function versus(
  name: string,
  { spark, browser, cli }: Record<"spark" | "browser" | "cli", Timed>,
  scores: readonly string[],
): void {
  const times = [time(spark.seconds), time(browser.seconds), ratio(spark.seconds, browser.seconds), time(cli.seconds)];
  line(name, ...times, ...scores, megabytes(spark.memory), megabytes(browser.memory));
}
