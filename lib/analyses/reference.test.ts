// docs/analyses.md is written from the registry. After changing an analysis: npx vitest run reference --update
import { expect, test } from "vitest";
import type { z } from "zod";
import { REQUIREMENTS } from "../dataset/meta";
import { BUILT_IN_ENTRIES, FIELD_KINDS } from "../tweet/fields";
import type { Analysis } from "./analysis";
import { filterSchema } from "../query/filter/filter";
import { parametersOf } from "./parameters";
import { ANALYSES } from "./registry";

function flags(schema: z.ZodObject, many: string) {
  return parametersOf(schema).map(({ flag: name, type, description, choices, fallback, repeatable }) => {
    const value = choices
      ? ` ${choices.join("|")}${type === "array" ? many : ""}`
      : { boolean: "", integer: " N", number: " X", string: " VALUE", array: ` VALUE${repeatable ? "" : many}` }[type];
    return `- \`--${name}${value}\`: ${description}${fallback && type !== "array" ? ` (default ${fallback})` : ""}.`;
  });
}

function section({ name, method, params, columns, needs }: Analysis) {
  const needed = (typeof needs === "function" ? needs(params.parse({})) : needs).map(
    (field) => REQUIREMENTS[field].label,
  );
  const facts = `Columns: ${Object.keys(columns)
    .map((column) => `\`${column}\``)
    .join(", ")}.${needed.length > 0 ? ` Needs ${needed.join(" and ")}.` : ""}`;
  return [`## ${name}`, method, facts, flags(params, "…").join("\n")].filter(Boolean).join("\n\n");
}

const FIELDS = [
  "## Built-in fields",
  FIELD_KINDS.map((kind) => {
    const names = BUILT_IN_ENTRIES.filter(([, field]) => field.kind === kind).map(([name]) => `\`${name}\``);
    return `- ${kind[0]!.toUpperCase()}${kind.slice(1)}: ${names.join(", ")}.`;
  }).join("\n"),
];

const INTRODUCTION = `# Analyses

Each is a card in the dashboard and a command, \`tweetlens query NAME FILE…\`. This page is generated from the registry.

Rankings break ties by name. Counts are numbers, shares run from 0 to 1, instants are ISO 8601 in UTC, platform ids are
text, and handles and hashtags come without \`@\` or \`#\`. A value that the files do not state is \`null\`. A breakdown adds
a column for each category, such as \`uses_in_personal\`, and \`uses_without_category\` for the empty one.

## The filter

Values of one flag are joined by OR, and different flags by AND. All but the first four can be repeated. An empty value
(\`--category ""\`) selects the tweets that have no category, author, group, language, country or source, and \`--label sentiment=\` those that were not scored. The dashboard's
URL parameters have the same names. [Fields](fields.md) describes \`--where\`, which takes a condition on any fields.`;

test("the reference is up to date", async () => {
  const page = [INTRODUCTION, flags(filterSchema, "").join("\n"), ...FIELDS, ...ANALYSES.map(section)].join("\n\n");
  await expect(`${page}\n`).toMatchFileSnapshot("../../docs/analyses.md");
});
