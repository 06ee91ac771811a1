// Filters and parameters arrive as text, from a URL or from flags. Their zod schemas say what each means.
import { z } from "zod";
import { InputError } from "../tweet/input-error";

export interface Parameter {
  key: string;
  /** As it is written in URLs: `match-case` for `matchCase`. */
  name: string;
  /** As it is written on the command line. It is `name`, unless the schema has a shorter `inUrl`. */
  flag: string;
  type: "string" | "integer" | "number" | "boolean" | "array";
  /** What an error calls it. */
  title: string;
  description: string;
  choices?: string[];
  fallback?: unknown;
  /** A list whose flag takes one value each time, so that a file name may follow it. */
  repeatable: boolean;
}

const kebabCase = (key: string): string => key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const described = new WeakMap<z.ZodObject, Parameter[]>();

export function parametersOf(schema: z.ZodObject): Parameter[] {
  if (!described.has(schema)) {
    const properties = Object.entries(z.toJSONSchema(schema).properties ?? {}) as [
      string,
      z.core.JSONSchema.JSONSchema,
    ][];
    const parameters = properties.map(([key, property]) => ({
      key,
      name: (property.inUrl as string | undefined) ?? kebabCase(key),
      flag: kebabCase(key),
      title: property.title ?? `value for ${kebabCase(key)}`,
      type: property.type as Parameter["type"],
      description: property.description ?? "",
      choices: (property.enum ?? (property.items as typeof property | undefined)?.enum) as string[] | undefined,
      fallback: property.default,
      repeatable: property.repeatable === true,
    }));
    described.set(schema, parameters);
  }
  return described.get(schema)!;
}

function typed({ type }: Parameter, texts: readonly string[]): unknown {
  const last = texts.at(-1)!;
  if (type === "array") return texts;
  if (type === "boolean") return last !== "false" && last !== "0";
  return (type === "integer" || type === "number") && last.trim() !== "" ? Number(last) : last;
}

/** An error repeats no more than this of a value. */
const MAX_QUOTED = 200;

function explain(parameter: Parameter, issue: z.core.$ZodIssue, texts: readonly string[]): string {
  const given = texts[typeof issue.path[0] === "number" ? issue.path[0] : texts.length - 1];
  const tooMany = issue.code === "too_big" && issue.origin === "array";
  if (tooMany) return `${parameter.name} takes at most ${issue.maximum} values, and has ${texts.length}.`;
  const wanted = parameter.choices
    ? `it must be one of ${parameter.choices.join(", ")}`
    : issue.code === "invalid_type"
      ? `it must be a ${parameter.type === "integer" ? "whole " : ""}number`
      : issue.code === "too_small" || issue.code === "too_big"
        ? `it must be at ${issue.code === "too_small" ? `least ${issue.minimum}` : `most ${issue.maximum}`}`
        : issue.message;
  const shown = given !== undefined && given.length > MAX_QUOTED ? `${given.slice(0, MAX_QUOTED)}…` : given;
  return `Invalid ${parameter.title}: "${shown}". ${wanted[0]!.toUpperCase()}${wanted.slice(1)}.`;
}

/** Reads each parameter on its own, so that a bad one can be reported while the rest still hold. */
export function readParameters<S extends z.ZodObject>(
  schema: S,
  textsOf: (name: string) => readonly string[],
): { values: z.output<S>; errors: string[] } {
  const given: Record<string, unknown> = {};
  const errors: string[] = [];
  for (const parameter of parametersOf(schema)) {
    const texts = textsOf(parameter.name);
    if (texts.length === 0) continue;
    const parsed = z.safeParse(schema.shape[parameter.key], typed(parameter, texts));
    if (parsed.success) {
      given[parameter.key] = parsed.data;
      continue;
    }
    errors.push(explain(parameter, parsed.error.issues[0]!, texts));
    // One bad item of a list leaves the others in force.
    const rest = texts.filter((_, at) => !parsed.error.issues.some(({ path }) => path[0] === at));
    if (parameter.type === "array") given[parameter.key] = z.safeParse(schema.shape[parameter.key], rest).data;
  }
  return { values: schema.parse(given), errors };
}

export function requireParameters<S extends z.ZodObject>(
  schema: S,
  textsOf: (name: string) => readonly string[],
): z.output<S> {
  const { values, errors } = readParameters(schema, textsOf);
  if (errors.length > 0) throw new InputError(errors[0]);
  return values;
}
