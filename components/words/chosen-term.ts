import { changeUrl, useUrlParams } from "../view/url-state";

export const TERM_SECTION = "chosen-term";

/** The term in the URL, or undefined if the user has chosen none. */
export function useChosenTerm(): string | undefined {
  return useUrlParams().get("term")?.trim() || undefined;
}

/** Makes a term the page's subject, and brings its section into view. */
export function chooseTerm(term: string): void {
  changeUrl({ term });
  const section = document.getElementById(TERM_SECTION);
  section?.focus({ preventScroll: true });
  section?.scrollIntoView({ block: "start" });
}
