import type { z } from "zod";
import { parametersOf } from "@/lib/analyses/parameters";
import { type Filter, filterSchema } from "@/lib/query/filter/filter";

/** Quotes for a POSIX shell. */
const quoted = (text: string): string => (/^[\w.,:=@/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function flagsOf(schema: z.ZodObject, values: object): string[] {
  return parametersOf(schema).flatMap(({ key, flag: name, type, fallback }) => {
    const value: unknown = Reflect.get(values, key);
    if (value === undefined || JSON.stringify(value) === JSON.stringify(fallback)) return [];
    if (type === "boolean") return value ? [`--${name}`] : [];
    // With `=`, a value that starts with a dash is not taken for a flag.
    return [value]
      .flat()
      .map(String)
      .map((text) => `--${name}${text.startsWith("-") ? "=" : " "}${quoted(text)}`);
  });
}

/** The command that gives a card's rows. Parameters that have their default values are left out. */
export function commandOf(
  analysis: { name: string; params?: z.ZodObject },
  asked: { params?: object; filter?: Filter } = {},
  categoryFrom?: string,
): string {
  const { params, filter } = asked;
  const flags =
    analysis.params && params && filter
      ? [
          ...flagsOf(analysis.params, params),
          ...flagsOf(filterSchema, filter),
          ...(categoryFrom ? [`--category-from ${quoted(categoryFrom)}`] : []),
        ]
      : [];
  return ["tweetlens query", analysis.name, "FILE…", ...flags].join(" ");
}
