// How a value that a user wrote is matched against a field's stored values.
import type { DictionarySource } from "../../dataset/field-source";
import type { Field } from "../../dataset/fields";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { countryCode, languageCode } from "../../tweet/codes";
import { INFERRED_FIELDS } from "../../tweet/inferred";
import { InputError } from "../../tweet/input-error";
import { domainOf } from "../../tweet/links";
import { foldName, foldWord } from "../../tweet/words/scan-text";
import { labelKey } from "./labels";
import { textHas, textIsAmong } from "./search";
import { BOUND_ADVICE, boundSpan } from "./time-bounds";
import type { Comparison } from "./tree";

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

/** A date stands for the whole month, day or minute that it names: `> 2020-06` starts with July. */
export function compares(field: Field, stored: Sql, op: Comparison, value: string, zone: string): Sql {
  if (field.kind === "time") {
    const { start, end } = readSpan(field, value, zone);
    const instant = op === "<" || op === ">=" ? start : end;
    return op.startsWith("<") ? sql`${stored} < ${instant}` : sql`${stored} >= ${instant}`;
  }
  if (field.kind !== "number")
    throw new InputError(`${op} compares numbers and times, and "${field.name}" is a ${field.kind} field.`);
  const operator = { "<": sql`<`, "<=": sql`<=`, ">": sql`>`, ">=": sql`>=` }[op];
  return sql`${stored} ${operator} ${readNumber(field, value)}`;
}

/** The condition that a value, as it is stored without a dictionary, matches any of `values`. */
export function matchesAny(
  engine: Engine,
  field: Field,
  stored: Sql,
  { op, values }: { op: "=" | ":"; values: readonly string[] },
  zone: string,
): Sql {
  const any = (test: (value: string) => Sql): Sql => sql`(${joined(values.map(test), " OR ")})`;
  if (field.kind === "number") return any((value) => sql`${stored} = ${readNumber(field, value)}`);
  if (field.kind === "flag") return any((value) => sql`${stored} = ${readFlag(field, value)}`);
  if (field.kind === "time")
    return any((value) => {
      const { start, end } = readSpan(field, value, zone);
      return sql`${stored} >= ${start} AND ${stored} < ${end}`;
    });
  if (op === "=") return sql`${stored} IN (${joined(values)})`;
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
  { op, values }: { op: "=" | ":"; values: readonly string[] },
): Sql {
  const keysWhere = (condition: Sql): Sql => sql`SELECT ${named(key)} AS k FROM ${table} d WHERE ${condition}`;
  if (field.origin === "model")
    return keysWhere(sql`${named(key)} IN (${joined(values.map((label) => labelKey(field.labelling, label)))})`);
  if (field.name === "author") return authorsCalled(values);
  if (field.name === "domain") return keysWhere(domainIs(values));
  if (folded) return keysWhere(sql`folded IN (${joined(values.map(foldTag))})`);
  const normalise = NORMALISERS[field.origin === "inferred" ? INFERRED_FIELDS[field.inference.task].codes : field.name];
  const normalised = values.map((one) => normalise?.(one) ?? one);
  return keysWhere(matchesAny(engine, field, named(value), { op, values: normalised }, "UTC"));
}
