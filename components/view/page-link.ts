// Builds links between pages. They carry the dataset, the filter and the cards' controls.
import { type Filter, filterSchema } from "@/lib/query/filter/filter";
import { applyChange, toUrlChange } from "./url-change";

const PROFILE = "/profile";

/** A link leads out of a tweet's panel. */
const CLOSED = { tweet: undefined, "tweet-key": undefined };

export interface LinkOrigin {
  path: string;
  params: URLSearchParams;
  /** The part of the filter that applies where the link is, and is not in the URL. */
  local: Partial<Filter>;
}

/** The only author that the URL's filter names, if there is one. */
export function filteredAuthor(params: URLSearchParams): string | undefined {
  const authors = params.getAll("author");
  return (authors.length === 1 && authors[0]) || undefined;
}

export function linkTo(route: string, { path, params, local }: LinkOrigin, change: Partial<Filter> = {}): string {
  const leaves = route.replace(/\/$/, "") !== path.replace(/\/$/, "");
  const next = applyChange(params, {
    ...CLOSED,
    ...toUrlChange(filterSchema, leaves ? { ...local, ...change } : change),
  });
  if (!leaves) return `${route}?${next}`;
  // The open account belongs to the Profile page. A filter on one author opens that profile, and stays a filter.
  return `${route}?${applyChange(next, { account: route === PROFILE ? filteredAuthor(next) : undefined })}`;
}

/** A link to the first tab of an account's profile. It leaves the filter as it is. */
export function linkToProfile(account: string, params: URLSearchParams): string {
  return `${PROFILE}?${applyChange(params, { ...CLOSED, account, "profile.view": undefined })}`;
}
