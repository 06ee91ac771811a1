import { readFile } from "node:fs/promises";
import { type Command, Option } from "commander";
import type { z } from "zod";
import type { Analysis } from "../analyses/analysis";
import { filterSchema } from "../analyses/filter";
import { labellingOf, readLabelTests } from "../analyses/label-filter";
import { type Parameter, parametersOf, requireParameters } from "../analyses/parameters";
import { ANALYSES } from "../analyses/registry";
import { runAnalysis } from "../analyses/run";
import { readAliases } from "../analyses/topics/aliases";
import { readCategorySource } from "../dataset/label-categories";
import type { Labelling } from "../dataset/labellings";
import { FIELDS } from "../dataset/meta";
import { warningsOf } from "../dataset/receipt";
import { toCsv } from "../export/csv";
import { smallFileText } from "../import/containers/detect-encoding";
import { READ_AS_UTC } from "../import/formats/table-tweet";
import { fileFault } from "./node-files";
import { datasetParts, openLabelled } from "./open-dataset";
import { type ReadingFlags, addReadingFlags, collect } from "./reading-flags";
import { showStatus, tableText, warn } from "./terminal";
import { threadedWork } from "./threaded-work";

type Flags = ReadingFlags & Record<string, string | string[] | true | undefined>;

function optionOf({ name, type, description, choices, fallback }: Parameter, variadic: boolean): Option {
  const shown = type === "boolean" || type === "array" || !fallback ? "" : ` (default: ${fallback})`;
  const help = `${description}${choices ? `: ${choices.join(", ")}` : ""}${shown}`;
  if (type === "boolean") return new Option(`--${name}`, help);
  if (type !== "array")
    return new Option(`--${name} <${type === "integer" || type === "number" ? "n" : "value"}>`, help);
  return variadic
    ? new Option(`--${name} <value...>`, help)
    : new Option(`--${name} <value>`, `${help} (repeatable)`).argParser(collect);
}

function valuesOf<S extends z.ZodObject>(schema: S, flags: Flags): z.output<S> {
  const keys = new Map(parametersOf(schema).map(({ name, key }) => [name, key]));
  return requireParameters(schema, (name) => [flags[keys.get(name)!] ?? []].flat().map(String));
}

function creditOf({ task, model, version, test_scores: [score] }: Labelling): string {
  const tested = score ? `; its ${score.measure} is ${score.value.toFixed(2)} on ${score.on}` : "";
  return `The ${task} labels are a model's: ${model}, version ${version}${tested}.`;
}

async function aliasesAt(path: string): Promise<string[]> {
  const bytes = await readFile(path).catch((error: unknown) => Promise.reject(fileFault("read", path, error)));
  return readAliases(await smallFileText(bytes));
}

async function query(analysis: Analysis, paths: string[], flags: Flags): Promise<void> {
  if (typeof flags.aliases === "string")
    flags.alias = ["", ...[flags.alias ?? []].flat().map(String), ...(await aliasesAt(flags.aliases))];
  const [filter, params] = [valuesOf(filterSchema, flags), valuesOf(analysis.params, flags)];
  const categoryFrom = flags.categoryFrom as string | undefined;
  const read = analysis.tasks?.(params) ?? [];
  const filtered = filter.label.flatMap((value) => readLabelTests(value)!.map(({ task }) => task));
  const tasks = [
    ...new Set([...read, ...filtered, ...(categoryFrom === undefined ? [] : [readCategorySource(categoryFrom).task])]),
  ];
  const engine = await openLabelled(await datasetParts(paths, flags), tasks, categoryFrom);
  const credits = tasks.map((task) => creditOf(labellingOf(engine.facts, task)));
  const result = await runAnalysis(engine, analysis, filter, params, threadedWork()).finally(() => showStatus(""));
  const { receipt } = engine.facts;
  const assumedUtc = receipt.files.some(({ reasons }) => reasons.some(({ reason }) => reason === READ_AS_UTC));
  const notes = [
    ...result.missing.map((field) => `This dataset has no ${FIELDS[field].label}. ${FIELDS[field].fix}`),
    ...result.notes,
    ...credits,
    ...warningsOf(receipt),
    ...(assumedUtc ? ["Times that name no zone were read as UTC; --source-tz says otherwise."] : []),
  ];
  if (flags.json) return console.log(JSON.stringify({ rows: result.rows, notes }, null, 2));
  const names = result.columns.map(({ name }) => name);
  process.stdout.write(flags.csv ? toCsv(names, result.rows) : `${tableText(result)}\n`);
  notes.forEach(warn);
}

export function addQueryCommand(program: Command): void {
  const group = program
    .command("query")
    .description("run one analysis on raw files, a folder or a dataset")
    .usage("<analysis> <file...> [options]");
  for (const analysis of ANALYSES) {
    const command = group
      .command(analysis.name)
      .summary(analysis.title)
      .description(analysis.method)
      .argument("<file...>");
    for (const parameter of parametersOf(analysis.params)) command.addOption(optionOf(parameter, true));
    if ("alias" in analysis.params.shape)
      command.option("--aliases <file>", "read aliases from a CSV with two columns");
    command.addOption(new Option("--json", "print JSON").conflicts("csv")).option("--csv", "print CSV");
    command.option(
      "--category-from <task>",
      "take a model's labels for the categories; with files, before it, only where there is none",
    );
    command.optionsGroup("Filter:");
    for (const parameter of parametersOf(filterSchema)) command.addOption(optionOf(parameter, false));
    addReadingFlags(command).action((paths: string[], flags: Flags) => query(analysis, paths, flags));
  }
}
