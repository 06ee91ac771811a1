import { z } from "zod";
import type { Requirement } from "../dataset/meta";
import type { Row } from "../dataset/sql";
import type { Work } from "../ml/work";
import type { Selection } from "../query/selection";
import type { InferredName } from "../tweet/inferred";

/** What a column holds, which decides how it is shown, and where a click on it leads. */
export type ColumnType =
  | "count"
  | "share"
  | "decimal"
  | "number"
  | "ratio"
  | "tone"
  | "flag"
  | "text"
  | "instant"
  | "period"
  | "weekday"
  | "category"
  | "language"
  | "country"
  | InferredName
  | "stated_or_detected_language"
  | "source"
  | "type"
  | "group"
  | "author"
  | "account"
  | "hashtag"
  | "word"
  | "domain"
  | "link"
  | "video";

export interface Column {
  name: string;
  type: ColumnType;
  /** The category that this column of a breakdown is about; null for tweets with none. */
  category?: string | null;
  /** What a table calls it, if that does not follow from its name. */
  heading?: string;
}

export interface Result<R = Row> {
  rows: R[];
  columns: Column[];
  notes: string[];
  /** Fields that the analysis needs and the dataset lacks. */
  missing: Requirement[];
}

export interface Found<R> {
  rows: R[];
  notes?: string[];
  /** Columns that depend on the parameters. They follow the fixed columns, or override the type of one. */
  columns?: Column[];
  /** Columns of that kind that go before the fixed ones. */
  leading?: Column[];
}

/** The one definition of an analysis. Cards, URL parameters, CLI flags and the reference page all come from it. */
export interface Analysis<P extends z.ZodObject = z.ZodObject, R = Row> {
  name: string;
  title: string;
  /** How it is computed, for its card and the reference. */
  method: string;
  params: P;
  needs: Requirement[] | ((params: z.output<P>) => Requirement[]);
  /** The tasks whose labels it reads, and the other fields that are computed on demand: inferred ones, and `word`. */
  tasks?(params: z.output<P>): string[];
  columns: Record<string, ColumnType>;
  run(selection: Selection, params: z.output<P>, work?: Work): Promise<Found<R>>;
}

export function defineAnalysis<P extends z.ZodObject, R>(analysis: Analysis<P, R>): Analysis<P, R> {
  return analysis;
}

export function topParam(fallback = 10): z.ZodDefault<z.ZodNumber> {
  return z.number().int().min(1).max(1_000_000).default(fallback).describe("How many to list");
}

export function flagParam(description: string): z.ZodDefault<z.ZodBoolean> {
  return z.boolean().default(false).describe(description);
}

export const DEFAULT_SEED = 1234;

export const seedParam = z
  .number()
  .int()
  .min(0)
  .max(2 ** 32 - 1)
  .default(DEFAULT_SEED)
  .describe("Random seed");

export const NO_PARAMS = z.object({});

export function instantText(time: number | null): string | null {
  return time === null ? null : new Date(time).toISOString();
}

/** A note such as "3 tweets with no time.", or no note if the count is 0. */
export function leftOut(count: number, what: string): string[] {
  return count > 0 ? [`${count.toLocaleString("en")} ${count === 1 ? "tweet" : "tweets"} ${what}.`] : [];
}

export function needsOf<P extends z.ZodObject, R>({ needs }: Analysis<P, R>, params: z.output<P>): Requirement[] {
  return typeof needs === "function" ? needs(params) : needs;
}
