import { Link2, Quote } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { DetailedTweet } from "@/lib/analyses/reader/tweet";
import { applyChange } from "../../view/url-change";
import { useUrlParams } from "../../view/url-state";
import { refOf, tweetParams } from "../open-tweet";

/** Copies a tweet's citation or the address of its panel. The text is also shown, because a clipboard may refuse. */
export function CopyButtons({ tweet, children }: { tweet: DetailedTweet; children: ReactNode }): ReactNode {
  const params = useUrlParams();
  const [outcome, setOutcome] = useState<{ text: string; copied: boolean }>();
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, copied: true });
    } catch {
      setOutcome({ text, copied: false });
    }
  };
  const address = (): string => new URL(`?${applyChange(params, tweetParams(refOf(tweet)))}`, location.href).href;
  return (
    <div>
      <div className="flex flex-wrap gap-2">
        {children}
        <button className="button" onClick={() => copy(tweet.citation)}>
          <Quote size={14} aria-hidden /> Copy a citation
        </button>
        <button className="button" onClick={() => copy(address())}>
          <Link2 size={14} aria-hidden /> Copy this view’s link
        </button>
      </div>
      <div role="status" className="text-[13px]">
        {outcome && (
          <>
            <p className="mt-2 text-muted">
              {outcome.copied ? "Copied:" : "The browser did not allow copying. Copy it from here:"}
            </p>
            <p className="mt-1 rounded-lg bg-raised px-3 py-2 wrap-anywhere select-all">{outcome.text}</p>
          </>
        )}
      </div>
    </div>
  );
}
