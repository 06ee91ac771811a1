// The text whose copies the page shows lives in the URL, as `copies.text`, `copies.id` or `copies.tweet-key`.
import { z } from "zod";
import { SOUGHT_PARAMS, type SoughtParams } from "@/lib/analyses/copies/find-copies";
import { readStatusUrl } from "@/lib/tweet/ids";
import type { TweetRef } from "../tweets/open-tweet";
import { type UrlChange, toUrlChange } from "../view/url-change";

export const CONTROLS_ID = "copies";
export const SOUGHT = z.object(SOUGHT_PARAMS);

type Choice = TweetRef | { text: string } | null;

/** The URL parameters that choose a tweet or a sentence, or go back to the list of groups. */
export function soughtParams(choice: Choice): UrlChange {
  const change: Partial<SoughtParams> = {
    text: choice && "text" in choice ? choice.text : undefined,
    id: choice && "id" in choice ? choice.id : undefined,
    tweetKey: choice && "key" in choice ? choice.key : undefined,
  };
  return toUrlChange(SOUGHT, change, `${CONTROLS_ID}.`);
}

/** What was typed: a tweet's id or its address on X, or else a sentence. */
export function readChoice(typed: string): Choice {
  const text = typed.trim();
  const id = /^\d+$/.test(text) ? text : /\s/.test(text) ? undefined : readStatusUrl(text)?.id;
  return id ? { id } : text === "" ? null : { text };
}
