import { type Command, Option } from "commander";
import type { z } from "zod";
import { tasksAmong } from "../analyses/field-params";
import { type Filter, filterSchema, tasksInFilter } from "../query/filter/filter";
import { type Parameter, parametersOf, requireParameters } from "../analyses/parameters";
import { readCategorySource } from "../dataset/label-categories";
import { type ReadingFlags, collect } from "./reading-flags";

export type Flags = ReadingFlags & Record<string, string | string[] | true | undefined>;

function optionOf({ flag: name, type, description, choices, fallback }: Parameter, variadic: boolean): Option {
  const shown = type === "boolean" || type === "array" || !fallback ? "" : ` (default: ${fallback})`;
  const help = `${description}${choices ? `: ${choices.join(", ")}` : ""}${shown}`;
  if (type === "boolean") return new Option(`--${name}`, help);
  if (type !== "array")
    return new Option(`--${name} <${type === "integer" || type === "number" ? "n" : "value"}>`, help);
  return variadic
    ? new Option(`--${name} <value...>`, help)
    : new Option(`--${name} <value>`, `${help} (repeatable)`).argParser(collect);
}

export function valuesOf<S extends z.ZodObject>(schema: S, flags: Flags): z.output<S> {
  const keys = new Map(parametersOf(schema).map(({ name, key }) => [name, key]));
  return requireParameters(schema, (name) => [flags[keys.get(name)!] ?? []].flat().map(String));
}

export function addParameterFlags(command: Command, schema: z.ZodObject): void {
  for (const parameter of parametersOf(schema)) command.addOption(optionOf(parameter, !parameter.repeatable));
}

export function addFilterFlags(command: Command): Command {
  command.option(
    "--category-from <field>",
    "use a category field or a model's labels as the categories; as files,TASK, only for tweets that have no category",
  );
  command.optionsGroup("Filter:");
  for (const parameter of parametersOf(filterSchema)) command.addOption(optionOf(parameter, false));
  return command;
}

/** The tasks whose labels the filter and `--category-from` need. */
export function tasksInFlags(filter: Filter, { categoryFrom }: Flags): string[] {
  if (typeof categoryFrom !== "string") return tasksInFilter(filter);
  const { task, fills } = readCategorySource(categoryFrom);
  return [...tasksInFilter(filter), ...(fills ? [task] : tasksAmong([task]))];
}

export const sparkFlag = (): Option =>
  new Option("--spark <url>", "work on Apache Spark, through Spark Connect at sc://HOST:PORT");

/** gRPC and Arrow are slow to load, so they are imported only when a command has --spark. */
export const onSpark = (): Promise<typeof import("./spark-datasets")> => import("./spark-datasets");
