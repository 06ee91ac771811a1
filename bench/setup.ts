import { join } from "node:path";
import { stopWordsOf } from "../lib/tweet/words/stop-words";
import { importFile } from "./actions";
import type { Tab } from "./chromium";
import { type Format, inputFile } from "./input/files";
import type { Timed } from "./measures";
import { tweetlens } from "./native";
import { type Spark, startSpark } from "./spark";
import type { Answers } from "./answers";

/**
 * State shared by the parts of the benchmark. Each resource is created on first use, unless an earlier part made it.
 */
export class Setup {
  /** The CSV as a dataset: its id in the tab, and its path on disk. */
  imported: { inTab?: string; onDisk?: string } = {};
  private started: Promise<Spark> | undefined;

  constructor(
    readonly tab: Tab,
    readonly scratch: string,
    readonly rows: number,
    /** The number of runs behind each median. */
    readonly rounds: number,
    private readonly realFolder: string | undefined,
  ) {}

  file(format: Format, rows = this.rows): Promise<string> {
    return inputFile(format, rows, this.realFolder);
  }

  spark(): Promise<Spark> {
    return (this.started ??= startSpark(this.scratch));
  }

  /** Replaces Spark's cached tweets with a file's, and computes the Overview's first cards. */
  async loadInSpark(path: string): Promise<Timed & { result: Answers }> {
    const spark = await this.spark();
    await spark.run("forget");
    return spark.run("load", { path, stop_words: [...stopWordsOf("en")] });
  }

  async inTab(): Promise<string> {
    return (this.imported.inTab ??= (await importFile(this.tab, await this.file("csv"), this.rows)).dataset);
  }

  async onDisk(): Promise<string> {
    const path = join(this.scratch, "csv.duckdb");
    if (!this.imported.onDisk) await tweetlens("import", await this.file("csv"), "--out", path);
    return (this.imported.onDisk = path);
  }

  async stopSpark(): Promise<void> {
    (await this.started)?.close();
    this.started = undefined;
  }
}
