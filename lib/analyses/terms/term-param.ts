import { z } from "zod";
import { termTree } from "../../query/filter/terms";
import { narrow } from "../../query/select";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";

export const MAX_TERM_LENGTH = 200;

export const termParam = z
  .string()
  .refine((term) => term.length <= MAX_TERM_LENGTH, `it must have at most ${MAX_TERM_LENGTH} characters`)
  .default("")
  .describe("A word, the start of one as in evacuat*, a phrase or an emoji (required)");

/** The selected tweets whose text has the term. */
export async function narrowToTerm(selection: Selection, term: string): Promise<Selection> {
  if (term.trim() === "") throw new InputError("No term is given. Set term to a word, a phrase or an emoji.");
  return narrow(selection, termTree(term));
}
