// How a value that a user wrote is matched against a field's stored values.
import type { DictionarySource } from "../../dataset/field-source";
import { type Field, type FieldFacts, fieldsOf, requireField } from "../../dataset/fields";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { countryCode, languageCode } from "../../tweet/codes";
import { INFERRED_FIELDS } from "../../tweet/inferred";
import { InputError } from "../../tweet/input-error";
import { domainOf } from "../../tweet/links";
import { foldName, foldWord } from "../../tweet/words/scan-text";
import { labelKey } from "./labels";
import { textHas, textIsAmong, textStartsWith } from "./search";
import { BOUND_ADVICE, boundSpan } from "./time-bounds";
import { anyTermPattern } from "./terms";
import type { Comparison, FieldTest } from "./tree";

type ValueTest = { op: "=" | ":"; values: readonly string[] } | Extract<FieldTest, { op: "term" }>;

const valuesOf = (test: ValueTest): readonly string[] => (test.op === "term" ? [test.term.text] : test.values);

export const foldTag = (tag: string): string => foldName(tag.trim().replace(/^[#＃@]/, ""));

/** Fields whose values can be written in other ways than they are stored. */
const NORMALISERS: Record<string, (value: string) => string | null> = {
  language: languageCode,
  country: countryCode,
  word: (word) => foldWord(word.trim().normalize("NFC")),
};

const invalid = ({ name }: Field, value: string, advice: string): InputError =>
  new InputError(`Invalid value for ${name}: "${value}". ${advice[0]!.toUpperCase()}${advice.slice(1)}.`);

/** A number as SQL. Whole ones are written out, so that a scan can skip blocks by them. */
export function numberSql(number: number): Sql {
  return Number.isSafeInteger(number) ? sql`${number}` : sql`CAST(${String(number)} AS DOUBLE)`;
}

function readNumber(field: Field, value: string): Sql {
  const number = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value.trim()) ? Number(value) : NaN;
  if (!Number.isFinite(number)) throw invalid(field, value, "write a number, such as 1000 or 0.5");
  return numberSql(number);
}

function readSpan(field: Field, value: string, zone: string): { start: number; end: number } {
  const span = boundSpan(value, zone);
  if (!span) throw invalid(field, value, BOUND_ADVICE);
  return span;
}

function readFlag(field: Field, value: string): number {
  if (/^(true|yes|1)$/i.test(value)) return 1;
  if (/^(false|no|0)$/i.test(value)) return 0;
  throw invalid(field, value, "write true or false");
}

/** The field that a test is on. Throws an `InputError` if there is none, or if the test does not suit it. */
export function testedField(facts: FieldFacts, test: FieldTest, otherNames: readonly string[] = []): Field {
  const field = requireField(facts, test.field, otherNames);
  if (test.op === "has") return field;
  const { name, kind } = field;
  if (kind === "number" && !fieldsOf(facts).includes(field))
    throw new InputError(`The files state no values for "${name}", so it cannot be compared with a number.`);
  if ("value" in test && kind !== "number" && kind !== "time")
    throw new InputError(`${test.op} compares numbers and times, and "${name}" is a ${kind} field.`);
  const isPrefix = test.op === "term" && test.term.prefix;
  for (const written of "value" in test ? [test.value] : valuesOf(test)) {
    const value = isPrefix ? `${written}*` : written;
    if (kind === "number") readNumber(field, value);
    else if (kind === "time") readSpan(field, value, "UTC");
    else if (kind === "flag") readFlag(field, value);
    else if (field.origin === "model" && !isPrefix) labelKey(field.labelling, value);
  }
  return field;
}

/** A date stands for the whole month, day or minute that it names: `> 2020-06` starts with July. */
export function compares(field: Field, stored: Sql, op: Comparison, value: string, zone: string): Sql {
  if (field.kind === "time") {
    const { start, end } = readSpan(field, value, zone);
    const instant = op === "<" || op === ">=" ? start : end;
    return op.startsWith("<") ? sql`${stored} < ${instant}` : sql`${stored} >= ${instant}`;
  }
  const operator = { "<": sql`<`, "<=": sql`<=`, ">": sql`>`, ">=": sql`>=` }[op];
  return sql`${stored} ${operator} ${readNumber(field, value)}`;
}

/** The condition that a value, as it is stored without a dictionary, matches any of `values`. */
export function matchesAny(engine: Engine, field: Field, stored: Sql, test: ValueTest, zone: string): Sql {
  const values = valuesOf(test);
  const any = (one: (value: string) => Sql): Sql => sql`(${joined(values.map(one), " OR ")})`;
  if (field.kind === "number") return any((value) => sql`${stored} = ${readNumber(field, value)}`);
  if (field.kind === "flag") return any((value) => sql`${stored} = ${readFlag(field, value)}`);
  if (field.kind === "time")
    return any((value) => {
      const { start, end } = readSpan(field, value, zone);
      return sql`${stored} >= ${start} AND ${stored} < ${end}`;
    });
  if (test.op === "=") return sql`${stored} IN (${joined(values)})`;
  if (test.op === "term" && (field.kind === "text" || field.name === "link"))
    return engine.matches(stored, anyTermPattern([test.term]));
  if (test.op === "term" && test.term.prefix) return textStartsWith(engine, test.term.text, stored);
  return field.kind === "text" ? any((value) => textHas(engine, value, stored)) : textIsAmong(engine, values, stored);
}

function authorIs(names: readonly string[]): Sql {
  const ids = names.filter((name) => /^\d+$|^did:/.test(name));
  return sql`folded IN (${joined(names.map(foldTag))}) ${ids.length > 0 ? sql`OR id IN (${joined(ids)})` : sql``}`;
}

export const authorsCalled = (names: readonly string[]): Sql =>
  sql`SELECT author_key AS k FROM authors WHERE ${authorIs(names)}`;

/** A domain matches itself and its subdomains. */
function domainIs(values: readonly string[]): Sql {
  const hosts = values.map((value) => `.${domainOf(value) ?? value.toLowerCase()}`);
  return joined(
    hosts.map((host) => sql`right('.' || domain, ${[...host].length}) = ${host}`),
    " OR ",
  );
}

/** A query for the dictionary's keys, as `k`, whose values match any of `values`. */
export function keysMatching(
  engine: Engine,
  field: Field,
  { table, key, value, folded }: DictionarySource,
  test: ValueTest,
): Sql {
  const keysWhere = (condition: Sql): Sql => sql`SELECT ${named(key)} AS k FROM ${table} d WHERE ${condition}`;
  const values = valuesOf(test);
  if (test.op === "term" && test.term.prefix)
    return keysWhere(textStartsWith(engine, folded ? foldTag(test.term.text) : test.term.text, named(value)));
  if (field.origin === "model")
    return keysWhere(sql`${named(key)} IN (${joined(values.map((label) => labelKey(field.labelling, label)))})`);
  if (field.name === "author") return authorsCalled(values);
  if (field.name === "domain") return keysWhere(domainIs(values));
  if (folded) return keysWhere(sql`folded IN (${joined(values.map(foldTag))})`);
  const normalise = NORMALISERS[field.origin === "inferred" ? INFERRED_FIELDS[field.inference.task].codes : field.name];
  const normalised = values.map((one) => normalise?.(one) ?? one);
  const op = test.op === "=" ? "=" : ":";
  return keysWhere(matchesAny(engine, field, named(value), { op, values: normalised }, "UTC"));
}
