import { ChevronDown, ChevronUp, X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { changeUrl, useFilter } from "../../view/url-state";
import { focusTweet, letterStep, useTweetSequence } from "../keyboard";
import { type TweetRef, isSameTweet, refOf, tweetParams, useOpenTweet } from "../open-tweet";
import { TweetDetails } from "./tweet-details";

/** A tweet's panel, over the right of any page. */
export function TweetPanel({ opened }: { opened: TweetRef }): ReactNode {
  const open = useOpenTweet();
  const content = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);

  // The panel keeps its place in the page's list while it shows a tweet that is not listed, such as a reply.
  const sequence = useTweetSequence();
  const found = sequence?.tweets.findIndex((tweet) => isSameTweet(opened, tweet)) ?? -1;
  const [place, setPlace] = useState(found);
  if (found >= 0 && found !== place) setPlace(found);
  const neighbour = (step: number): TweetRef | undefined => {
    const tweet = place < 0 ? undefined : sequence?.tweets[place + step];
    return tweet && refOf(tweet);
  };
  const move = (step: number): void => {
    const next = neighbour(step);
    if (!next) return;
    sequence!.reveal(place + step);
    open(next);
  };

  // A click on a hashtag or a period changes the filter, and the page behind then has the answer.
  const filter = JSON.stringify(useFilter().filter);
  const [firstFilter] = useState(filter);
  useEffect(() => {
    if (filter !== firstFilter) changeUrl(tweetParams(null), true);
  }, [filter, firstFilter]);

  // The element that had the focus may have gone with the previous tweet.
  const shown = JSON.stringify(opened);
  useEffect(() => {
    if (!content.current?.contains(document.activeElement)) content.current?.focus();
    content.current?.scrollTo({ top: 0 });
  }, [shown]);

  return (
    <Dialog.Root open onOpenChange={() => changeUrl(tweetParams(null))}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 flex justify-end bg-black/25">
          <Dialog.Content
            ref={content}
            aria-describedby={undefined}
            className="h-dvh w-full scroll-pt-14 overflow-y-auto bg-surface shadow-xl outline-none sm:w-xl sm:border-l lg:w-2xl"
            onKeyDown={(event) => letterStep(event) !== 0 && move(letterStep(event))}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              content.current?.focus();
            }}
            onCloseAutoFocus={() =>
              place >= 0 && !opener?.closest("[role=dialog]") ? focusTweet(place) : opener?.focus()
            }
          >
            <div className="sticky top-0 z-10 flex items-center gap-1 border-b bg-surface py-2 pr-2 pl-4 sm:pl-5">
              <Dialog.Title className="mr-auto text-base font-semibold">Tweet</Dialog.Title>
              {place >= 0 &&
                (
                  [
                    [-1, "Previous tweet", "K", ChevronUp],
                    [1, "Next tweet", "J", ChevronDown],
                  ] as const
                ).map(([step, label, key, Icon]) => (
                  <button
                    key={key}
                    className="icon-button aria-disabled:opacity-40"
                    aria-label={label}
                    aria-keyshortcuts={key}
                    title={`${label} (${key})`}
                    aria-disabled={!neighbour(step)}
                    onClick={() => move(step)}
                  >
                    <Icon size={16} />
                  </button>
                ))}
              <Dialog.Close className="icon-button" aria-label="Close">
                <X size={16} />
              </Dialog.Close>
            </div>
            <TweetDetails key={shown} opened={opened} />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
