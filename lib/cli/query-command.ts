import { readFile } from "node:fs/promises";
import { type Command, Option } from "commander";
import type { Analysis } from "../analyses/analysis";
import { filterSchema } from "../query/filter/filter";
import { inferenceNotes } from "../analyses/field-params";
import { ANALYSES } from "../analyses/registry";
import { runAnalysis } from "../analyses/run";
import { readAliases } from "../analyses/topics/aliases";
import type { Labelling } from "../dataset/labellings";
import { REQUIREMENTS, type Requirement } from "../dataset/meta";
import { warningsOf } from "../dataset/receipt";
import type { DatasetFacts, Engine } from "../engine/engine";
import { toCsv } from "../export/csv";
import { smallFileText } from "../import/containers/detect-encoding";
import { READ_AS_UTC } from "../import/rows/table-tweet";
import { fileError } from "../node/node-files";
import { datasetParts, openLabelled } from "./open-dataset";
import {
  type Flags,
  addFilterFlags,
  addParameterFlags,
  onSpark,
  sparkFlag,
  tasksInFlags,
  valuesOf,
} from "./parameter-flags";
import { addReadingFlags } from "./reading-flags";
import { showStage, showStatus, warn } from "../node/terminal";
import { tableText } from "./printing";
import { threadedWork } from "../node/threaded-work";

function describeModel({ task, model, version, test_scores: [score] }: Labelling): string {
  const tested = score ? `; its ${score.measure} is ${score.value.toFixed(2)} on ${score.on}` : "";
  return `The ${task} labels were predicted by ${model}, version ${version}${tested}.`;
}

/** Points to the inference that can stand in for a missing field. */
function adviceOn(missing: readonly Requirement[], { fields }: DatasetFacts): string[] {
  if (missing.includes("language")) return ["Or infer them: use languages --detect, or the field detected_language."];
  return missing.includes("country") && fields.includes("location")
    ? ["Or infer them from profiles: use countries --basis profile, or the field profile_country."]
    : [];
}

async function readAliasFile(path: string): Promise<string[]> {
  const bytes = await readFile(path).catch((error: unknown) => Promise.reject(fileError("read", path, error)));
  return readAliases(await smallFileText(bytes));
}

async function engineFor(paths: string[], flags: Flags, tasks: string[]): Promise<Engine> {
  const { spark, categoryFrom } = flags as { spark?: string; categoryFrom?: string };
  if (spark === undefined) return openLabelled(await datasetParts(paths, flags), tasks, categoryFrom);
  const { engineOnSpark, openOnSpark } = await onSpark();
  return engineOnSpark(await openOnSpark(spark, paths, flags, false), tasks, categoryFrom);
}

async function query(analysis: Analysis, paths: string[], flags: Flags): Promise<void> {
  if (typeof flags.aliases === "string")
    flags.alias = ["", ...[flags.alias ?? []].flat().map(String), ...(await readAliasFile(flags.aliases))];
  const filter = valuesOf(filterSchema, flags);
  const params = valuesOf(analysis.params, flags);
  const tasks = [...new Set([...(analysis.tasks?.(params) ?? []), ...tasksInFlags(filter, flags)])];
  const engine = await engineFor(paths, flags, tasks);
  const credits = tasks.flatMap((task) =>
    engine.facts.labellings.filter((one) => one.task === task).map(describeModel),
  );
  const result = await runAnalysis(engine, analysis, filter, params, threadedWork(showStage)).finally(() =>
    showStatus(""),
  );
  const { receipt } = engine.facts;
  const assumedUtc = receipt.files.some(({ reasons }) => reasons.some(({ reason }) => reason === READ_AS_UTC));
  const notes = [
    ...result.missing.map((field) => `This dataset has no ${REQUIREMENTS[field].label}. ${REQUIREMENTS[field].fix}`),
    ...adviceOn(result.missing, engine.facts),
    ...new Set([...result.notes, ...inferenceNotes(engine.facts, tasks)]),
    ...credits,
    ...warningsOf(receipt),
    ...(assumedUtc ? ["Times without a time zone were read as UTC. Use --source-tz to change that."] : []),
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
    addParameterFlags(command, analysis.params);
    if ("alias" in analysis.params.shape)
      command.option("--aliases <file>", "read aliases from a CSV with two columns");
    command.addOption(new Option("--json", "print JSON").conflicts("csv")).option("--csv", "print CSV");
    command.addOption(sparkFlag());
    addReadingFlags(addFilterFlags(command)).action((paths: string[], flags: Flags) => query(analysis, paths, flags));
  }
}
