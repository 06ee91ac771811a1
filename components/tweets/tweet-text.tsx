import { Fragment, type ReactNode } from "react";
import type { Filter } from "@/lib/query/filter/filter";
import { scanText } from "@/lib/tweet/words/scan-text";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { changeFilter } from "../view/url-state";
import { highlightsIn } from "./highlight";

const MARK = "rounded-sm bg-caution/20 text-inherit";
const MAX_PATH_LENGTH = 30;

/** A link without its scheme and with a long path cut. The host is always whole. */
export function shortenLink(url: string): string {
  const [, host, path] = /^(?:https?:\/\/)?(?:www\.)?([^/?#]*)(.*)$/is.exec(url)!;
  return host + (path!.length > MAX_PATH_LENGTH ? `${path!.slice(0, MAX_PATH_LENGTH)}…` : path!);
}

interface TweetTextProps {
  text: string;
  filter: Filter;
  /** Without links, for a text that is cut to a few lines, where a hidden link could take the focus. */
  plain?: boolean;
  className?: string;
}

/** A tweet's text, with its hashtags, handles and links clickable, and what the filter looks for marked. */
export function TweetText({
  text,
  filter,
  plain,
  className = "text-[15px] leading-relaxed whitespace-pre-line",
}: TweetTextProps): ReactNode {
  const spans = highlightsIn(text, filter);
  const within = (start: number, end: number): typeof spans => spans.filter(([from, to]) => from < end && to > start);
  const slice = (start: number, end: number): ReactNode[] => {
    const pieces: ReactNode[] = [];
    let at = start;
    for (const [from, to] of within(start, end)) {
      const first = Math.max(from, start);
      pieces.push(
        text.slice(at, first),
        <mark key={from} className={MARK}>
          {text.slice(first, Math.min(to, end))}
        </mark>,
      );
      at = Math.min(to, end);
    }
    return [...pieces, text.slice(at, end)];
  };
  /** A handle or link is not shown as it is written, so it is marked whole. */
  const whole = (start: number, end: number, node: ReactNode): ReactNode =>
    within(start, end).length > 0 ? <mark className={MARK}>{node}</mark> : node;

  const parts: ReactNode[] = [];
  let done = 0;
  const add = (start: number, end: number, node: ReactNode): void => {
    parts.push(
      <Fragment key={end}>
        {slice(done, start)}
        {node}
      </Fragment>,
    );
    done = end;
  };
  scanText(text, -1, {
    word() {},
    hashtag(_, start, end) {
      if (plain) return;
      const pick = (): void => changeFilter({ hashtag: [text.slice(start, end)] });
      add(
        start - 1,
        end,
        <button className="link text-start" onClick={pick}>
          {slice(start - 1, end)}
        </button>,
      );
    },
    mention(_, start, end) {
      if (!plain) add(start - 1, end, whole(start - 1, end, <Handle account={text.slice(start, end)} />));
    },
    link(_, start, end) {
      const url = text.slice(start, end);
      const label = <bdi title={url}>{shortenLink(url)}</bdi>;
      add(
        start,
        end,
        whole(
          start,
          end,
          plain ? (
            label
          ) : (
            <OutsideLink className="link underline" url={url}>
              {label}
            </OutsideLink>
          ),
        ),
      );
    },
  });
  return (
    <p dir="auto" className={`wrap-anywhere ${className}`}>
      {parts}
      {slice(done, text.length)}
      {text === "" && <span className="text-muted italic">No text</span>}
    </p>
  );
}
