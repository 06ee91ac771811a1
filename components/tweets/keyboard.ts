// Keyboard movement through the reader's tweets, in the list, in the table and in the panel over them.
import { type KeyboardEvent as ReactKeyboardEvent, useEffect, useEffectEvent, useSyncExternalStore } from "react";

/** The tweets that the page lists, in order, for the panel to step through. */
export interface TweetSequence {
  tweets: readonly { id: string | null; tweet_key: number }[];
  /** Scrolls a tweet into view, which also loads more near the end. */
  reveal(index: number): void;
}

let sequence: TweetSequence | null = null;
const listeners = new Set<() => void>();

function publish(next: TweetSequence | null): void {
  sequence = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useTweetSequence(): TweetSequence | null {
  return useSyncExternalStore(
    subscribe,
    () => sequence,
    () => null,
  );
}

const LETTER_STEPS = new Map(Object.entries({ j: 1, k: -1 }));
export const VERTICAL_STEPS = new Map(Object.entries({ ArrowDown: 1, ArrowUp: -1 }));

/** 1 for J, -1 for K, and 0 for other keys and for keys that are typed into a control. */
export function letterStep({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent | ReactKeyboardEvent): number {
  const isTyping = (target as Element).closest("input:not([type=checkbox]), textarea, select, [role=menu]");
  return isTyping || altKey || ctrlKey || metaKey ? 0 : (LETTER_STEPS.get(key) ?? 0);
}

const linksOnPage = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("main [data-tweet-index]")];

/** A virtual list draws a tweet only after scrolling to it, so this waits up to `frames` for its link. */
export function focusTweet(index: number, frames = 30): void {
  const link = linksOnPage().find(({ dataset }) => dataset.tweetIndex === String(index));
  if (link) link.focus({ preventScroll: true });
  else if (frames > 0) requestAnimationFrame(() => focusTweet(index, frames - 1));
}

/** Whether a link is on screen and not covered, as by a sticky header. */
function isVisible(link: HTMLElement): boolean {
  const { x, y, width, height } = link.getBoundingClientRect();
  return link.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/** J and K move the focus through the tweets, as do the arrow keys once it is on one. `reveal` must be memoized. */
export function useKeyboardMovement({ tweets, reveal }: TweetSequence): void {
  useEffect(() => {
    publish({ tweets, reveal });
    return () => publish(null);
  }, [tweets, reveal]);

  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    if (document.querySelector("[role=dialog]")) return;
    const focused = (event.target as Element).closest("article, tr")?.querySelector<HTMLElement>("[data-tweet-index]");
    const step = letterStep(event) || (focused && VERTICAL_STEPS.get(event.key));
    if (!step) return;
    const from = focused ?? linksOnPage().find(isVisible);
    const index = Number(from?.dataset.tweetIndex ?? 0) + (focused ? step : 0);
    if (index < 0 || index >= tweets.length) return;
    event.preventDefault();
    reveal(index);
    focusTweet(index);
  });
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}
