// A report as it is stored. It may come from a stranger's dataset, so all of it is validated and shown as text or images.
import { z } from "zod";
import { labellingSchema } from "../dataset/labellings";
import { InputError } from "../tweet/input-error";
import { isZone } from "../tweet/zone";

const VERSION = 1;
const MAX_REPORT_LENGTH = 16_000_000;
const MAX_ITEMS = 500;
export const MAX_TEXT_LENGTH = 50_000;
const LAST_INSTANT = Date.UTC(9999, 0);

export const idSchema = z.string().min(1).max(100);
export const textSchema = z.string().max(MAX_TEXT_LENGTH);
const count = z.number().int().nonnegative();
const pixels = z.number().positive().max(1e6);

/** What a card's numbers describe. */
const sourceSchema = z.object({
  /** In words; empty if it selected every tweet. */
  filter: z.string(),
  /** The number of tweets that the filter selected, and the number in the dataset at the time. */
  tweets: count,
  total: count,
  /** Further sentences, such as a comparison's sides or the time zone. */
  notes: z.array(z.string()),
  invented: z.boolean(),
});

const pictureSchema = z.object({ svg: z.string(), width: pixels, height: pixels });

const cardSchema = z.object({
  kind: z.literal("card"),
  id: idSchema,
  title: z.string(),
  finding: z.string(),
  method: z.string(),
  /** The state of the card's controls, in words. */
  settings: z.string(),
  source: sourceSchema,
  models: z.array(labellingSchema),
  taken: z.object({ time: count.max(LAST_INSTANT), zone: z.string().refine(isZone) }),
  /** The route and query string of the page that it was taken from. It cannot name another site. */
  view: z.string().regex(/^\/[a-z-]+\?\S*$/),
  /** A card that is taller than a page comes in several pieces. */
  pictures: z.array(pictureSchema),
  /** The start of its table, with the headings first, and how many rows there are in all. */
  table: z.array(z.array(z.string())),
  rows: count,
});

export const textItemSchema = z.object({
  kind: z.enum(["heading", "paragraph"]),
  id: idSchema,
  text: textSchema,
  /** Another tab wrote this in place of a text that was being edited, and both were kept. */
  conflicting: z.boolean().optional(),
});

export const itemSchema = z.discriminatedUnion("kind", [cardSchema, textItemSchema]);

const reportSchema = z.object({
  version: z.literal(VERSION),
  /** Grows with each save. */
  revision: count,
  title: textSchema,
  items: z
    .array(itemSchema)
    .max(MAX_ITEMS)
    .refine((items) => new Set(items.map(({ id }) => id)).size === items.length),
});

export type CardSource = z.infer<typeof sourceSchema>;
export type Picture = z.infer<typeof pictureSchema>;
export type ReportCard = z.infer<typeof cardSchema>;
export type ReportText = z.infer<typeof textItemSchema>;
export type ReportItem = z.infer<typeof itemSchema>;
export type SavedReport = z.infer<typeof reportSchema>;

export const EMPTY_REPORT: SavedReport = { version: VERSION, revision: 0, title: "", items: [] };

/** Returns null for a report that is damaged, or that a newer Tweetlens wrote. */
export function parseReport(content: string): SavedReport | null {
  try {
    return reportSchema.parse(JSON.parse(content));
  } catch {
    return null;
  }
}

export function serializeReport(report: SavedReport): string {
  const content = JSON.stringify(report);
  if (report.items.length > MAX_ITEMS || content.length > MAX_REPORT_LENGTH)
    throw new InputError(
      `A report holds at most ${MAX_ITEMS} cards and texts, and ${MAX_REPORT_LENGTH / 1e6} MB. Remove some cards.`,
    );
  return content;
}
