import type { ReactNode } from "react";
import { scanText } from "@/lib/tweet/words/scan-text";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { changeFilter } from "../view/url-state";

function highlight(text: string, sought: RegExp | null): ReactNode {
  if (!sought) return text;
  return text.split(sought).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <mark key={index} className="rounded-sm bg-caution/20 text-inherit">
        {part}
      </mark>
    ),
  );
}

/** A tweet's text, with its hashtags, handles and links clickable and the `sought` strings marked. */
export function TweetText({ text, sought }: { text: string; sought: readonly string[] }): ReactNode {
  const pattern =
    sought.length > 0
      ? new RegExp(`(${sought.map((one) => one.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`, "i")
      : null;
  const parts: ReactNode[] = [];
  let done = 0;
  const add = (start: number, end: number, node: ReactNode): void => {
    parts.push(<span key={-end}>{highlight(text.slice(done, start), pattern)}</span>, <span key={end}>{node}</span>);
    done = end;
  };
  scanText(text, -1, {
    word() {},
    hashtag: (_, start, end) =>
      add(
        start - 1,
        end,
        <button className="link text-start" onClick={() => changeFilter({ hashtag: [text.slice(start, end)] })}>
          {highlight(text.slice(start - 1, end), pattern)}
        </button>,
      ),
    mention: (_, start, end) => add(start - 1, end, <Handle account={text.slice(start, end)} />),
    link: (_, start, end) => add(start, end, <OutsideLink className="link underline" url={text.slice(start, end)} />),
  });
  return (
    <p dir="auto" className="text-[15px] leading-relaxed wrap-anywhere whitespace-pre-line">
      {parts}
      {highlight(text.slice(done), pattern)}
      {text === "" && <span className="text-muted italic">No text</span>}
    </p>
  );
}
