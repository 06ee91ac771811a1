import { createWriteStream, existsSync, statSync } from "node:fs";
import { rename } from "node:fs/promises";
import { once } from "node:events";
import { dirname, extname, join } from "node:path";
import { finished } from "node:stream/promises";
import type { Command } from "commander";
import { z } from "zod";
import { inferencesIn, tasksAmong } from "../analyses/field-params";
import { seedParam } from "../analyses/analysis";
import { type Filter, NO_FILTER, filterSchema } from "../query/filter/filter";
import { NETWORK_KINDS, wholeGraph } from "../analyses/networks/edges";
import { select } from "../query/select";
import { mergeParts } from "../dataset/merge";
import { warningsOf } from "../dataset/receipt";
import { EXPORT_FORMATS, type ExportFormat } from "../export/encoders";
import { exportTweets } from "../export/export-tweets";
import { edgeListOf, gexfOf } from "../export/graph-files";
import { randomKey } from "../export/pseudonyms";
import { InputError } from "../tweet/input-error";
import { fileError, filesAt } from "../node/node-files";
import { datasetParts, openLabelled } from "./open-dataset";
import { type Flags, addFilterFlags, addParameterFlags, tasksInFlags, valuesOf } from "./parameter-flags";
import { addReadingFlags, collect } from "./reading-flags";
import { showStatus, warn } from "../node/terminal";
import { scratchFolder } from "../node/scratch";
import { checkOut, sealed } from "../node/write-dataset";

const FORMATS = [...(Object.keys(EXPORT_FORMATS) as ExportFormat[]), "gexf", "duckdb"] as const;
const SYNONYMS = new Map(Object.entries({ ndjson: "jsonl", ids: "txt" }));

const settingsSchema = z.object({
  format: z
    .enum([...FORMATS, "ids"])
    .optional()
    .describe("The file format; by default, that of the file extension"),
  sample: z.number().int().min(1).optional().describe("Write only this many of the tweets, chosen at random"),
  seed: seedParam,
  pseudonymise: z
    .boolean()
    .default(false)
    .describe("Replace accounts with a keyed hash, and drop ids, names, places and own columns"),
  key: z
    .string()
    .min(1)
    .optional()
    .describe("The hash's key; by default $TWEETLENS_KEY, else a random one that is not kept"),
  network: z.enum(NETWORK_KINDS).optional().describe("Write this whole graph, as gexf or csv, instead of tweets"),
});
type Settings = z.output<typeof settingsSchema>;
type ExportFlags = Flags & { out: string; include?: string[]; column?: string[] };

/** Writes a file atomically: it appears at `path` only once it is complete. */
async function writeAtomically<T>(
  path: string,
  fill: (write: (piece: string | Uint8Array) => Promise<void>) => Promise<T>,
): Promise<T> {
  const draft = join(await scratchFolder(dirname(path)), "draft");
  const stream = createWriteStream(draft);
  const closed = finished(stream).catch((error: unknown) => Promise.reject(fileError("write", path, error)));
  const filled = fill(async (piece) => void (stream.write(piece) || (await once(stream, "drain")))).finally(() =>
    stream.end(),
  );
  const [result] = await Promise.all([filled, closed]);
  await rename(draft, path);
  return result;
}

function formatOf(
  out: string,
  settings: Settings,
  filter: Filter,
  { categoryFrom, include = [], column = [] }: ExportFlags,
): (typeof FORMATS)[number] {
  const named = settings.format ?? extname(out).slice(1).toLowerCase();
  const format = FORMATS.find((one) => one === (SYNONYMS.get(named) ?? named));
  if (!format)
    throw new InputError(
      `The format of ${out} is not clear from its name. End it in .${FORMATS.join(", .")}, or give --format.`,
    );
  if (include.length > 0 && !settings.pseudonymise) throw new InputError("--include goes with --pseudonymise.");
  if (settings.key && !settings.pseudonymise) throw new InputError("--key goes with --pseudonymise.");
  if (settings.network ? format !== "gexf" && format !== "csv" : format === "gexf")
    throw new InputError("A graph needs both --network and the format gexf or csv.");
  if (column.length > 0 && (settings.network || format === "duckdb"))
    throw new InputError("--column chooses among the columns of tweets, in csv, jsonl or parquet.");
  const altered = settings.sample !== undefined || settings.pseudonymise;
  if (settings.network && altered)
    throw new InputError(
      "A graph takes no --sample or --pseudonymise. Export the tweets with those flags first, then the graph from that file.",
    );
  if (
    format === "duckdb" &&
    (altered || categoryFrom || JSON.stringify({ ...filter, tz: "UTC" }) !== JSON.stringify(NO_FILTER))
  )
    throw new InputError(
      "A dataset file holds the whole dataset as it is. To filter, sample or pseudonymise, export .parquet and import that.",
    );
  return format;
}

async function exportFiles(paths: string[], flags: ExportFlags): Promise<void> {
  const { out } = flags;
  const settings = valuesOf(settingsSchema, flags);
  const filter = valuesOf(filterSchema, flags);
  const format = formatOf(out, settings, filter, flags);
  if (format === "duckdb") await checkOut(out);
  if (existsSync(out)) {
    const target = statSync(out);
    if (target.isDirectory()) throw new InputError(`Cannot write ${out}: it is a folder.`);
    const same = (await filesAt(paths))
      .map(({ path }) => statSync(path))
      .some(({ dev, ino }) => dev === target.dev && ino === target.ino);
    if (same) throw new InputError(`${out} is one of the files that are read. Choose another name for --out.`);
  }
  const parts = await datasetParts(paths, flags);
  if (format === "duckdb") {
    await sealed(out, async (writer) => mergeParts(writer, await writer.attach(parts)));
    return warn(`Wrote the whole dataset to ${out}.`);
  }

  const tasks = [
    ...tasksInFlags(filter, flags),
    ...inferencesIn(flags.include ?? []),
    ...tasksAmong(flags.column ?? []),
  ];
  const engine = await openLabelled(parts, tasks, flags.categoryFrom as string | undefined);
  const selection = await select(engine, filter);
  warningsOf(engine.facts.receipt).forEach(warn);
  if (settings.network) {
    const graph = await wholeGraph(selection, settings.network);
    await writeAtomically(out, async (write) => {
      for (const piece of format === "gexf" ? gexfOf(graph, settings.network !== "hashtag") : edgeListOf(graph))
        await write(piece);
    });
    return warn(
      `Wrote ${graph.nodes.toLocaleString("en")} nodes and ${graph.weights.length.toLocaleString("en")} edges to ${out}.`,
    );
  }
  const order = {
    format: format as ExportFormat,
    sample: settings.sample === undefined ? undefined : { size: settings.sample, seed: settings.seed },
    key: settings.pseudonymise ? settings.key || process.env.TWEETLENS_KEY || randomKey() : undefined,
    include: flags.include,
    columns: flags.column,
  };
  const onProgress = (done: number): void => showStatus(`${Math.floor(done * 100)}%`);
  const { tweets, notes } = await writeAtomically(out, (write) =>
    exportTweets(order, { read: (reader) => reader(selection), write, onProgress }),
  ).finally(() => showStatus(""));
  [`Wrote ${tweets.toLocaleString("en")} ${tweets === 1 ? "tweet" : "tweets"} to ${out}.`, ...notes].forEach(warn);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command("export")
    .description("write the selected tweets, a graph, or the whole dataset to a file")
    .argument("<file...>")
    .requiredOption("--out <file>", "the file to write");
  addParameterFlags(command, settingsSchema);
  command.option(
    "--include <field>",
    "With --pseudonymise, export this own column or identifying field too (repeatable)",
    collect,
  );
  command.option("--column <field>", "Write only these columns, in this order (repeatable)", collect);
  addReadingFlags(addFilterFlags(command)).action(exportFiles);
}
