// What the rankings of hashtags, words, phrases, mentions and links say about who is behind each row.
import { z } from "zod";
import type { Requirement } from "../dataset/meta";
import type { AggregateRequest } from "../query/counting/aggregate";
import { flagParam } from "./analysis";

/** Each is null where no tweet names its author, and absent with `skipAuthors`. */
export type Authorship = {
  authors?: number | null;
  top_author_share?: number | null;
  top_author?: string | null;
};

export const AUTHOR_COLUMNS = { authors: "count", top_author_share: "share", top_author: "author" } as const;

export const AUTHOR_PARAMS = {
  rank: z
    .enum(["uses", "authors"])
    .default("uses")
    .describe("Rank by how often each occurs, or by how many authors use it"),
  skipAuthors: flagParam("Leave out the columns about authors, which is quicker, unless ranking by them"),
};

export const AUTHOR_METHOD =
  "Authors counts the distinct authors of a row's tweets. The top author wrote the most of them, and is left empty " +
  "if several tie; the top author share is the part of the row's tweets that one such author wrote.";

interface AuthorParams {
  rank: "uses" | "authors";
  skipAuthors?: boolean;
}

export const authorNeeds = ({ rank }: AuthorParams): Requirement[] => (rank === "authors" ? ["author"] : []);

/** Adds the measures of authors to a ranking. */
export function withAuthors<Request extends AggregateRequest>(
  { rank, skipAuthors }: AuthorParams,
  request: Request,
): Request {
  if (skipAuthors && rank !== "authors") return request;
  const measures = { authors: "authors", top_author_share: "top_author_share", top_author: "top_author" } as const;
  return { ...request, measures: { ...request.measures, ...measures }, ...(rank === "authors" && { rankBy: rank }) };
}
