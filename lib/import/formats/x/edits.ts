import { isDigits } from "../../../tweet/ids";
import { id, object } from "../json-format";

/** The ids of all versions of a post. Each of X's formats nests the list in its own way. */
function versionsIn(history: unknown): unknown {
  if (Array.isArray(history)) return history;
  const outer = object(history);
  const control = object(outer.initial ?? outer.edit ?? outer);
  const initial = object(control.edit_control_initial ?? control.editControlInitial ?? control);
  return initial.edit_tweet_ids ?? initial.editTweetIds;
}

/**
 * The ids of the versions that a post replaces, or null. An edit gets a new and higher id. A history that lacks the
 * post's own id is that of a retweet's original.
 */
export function earlierVersions(own: string | null, history: unknown): string[] | null {
  const versions = history === undefined ? undefined : versionsIn(history);
  if (own === null || !Array.isArray(versions) || versions.length < 2) return null;
  const ids = versions.flatMap((version) => id(version) ?? []).filter(isDigits);
  const isEarlier = (other: string): boolean => (other.length === own.length ? other < own : other.length < own.length);
  return ids.includes(own) ? ids.filter(isEarlier) : null;
}
