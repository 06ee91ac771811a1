import type { ReactNode } from "react";
import type { EmojiRow, topEmoji } from "@/lib/analyses/terms/top-emoji";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import type { CardState } from "../card/use-card";
import { ACCENT } from "../view/colours";
import { describeLeader } from "../findings/finding-rules";
import { formatCount, plural } from "../view/format";
import { chooseTerm } from "./chosen-term";

function EmojiBars({ rows }: { rows: readonly EmojiRow[] }): ReactNode {
  return (
    <ol className="-mx-2 columns-[9rem] gap-x-2 text-[13px] sm:columns-[13rem]">
      {rows.map(({ emoji, uses, tweets }) => (
        <li key={emoji} className="break-inside-avoid">
          <button
            className="flex h-7 w-full items-center gap-1.5 rounded-md px-2 hover:bg-raised"
            title={`${plural(uses, "use")} in ${plural(tweets, "tweet")}`}
            onClick={() => chooseTerm(emoji)}
          >
            <span className="w-7 shrink-0 text-left text-lg leading-none">{emoji}</span>
            <span
              className="h-3.5 rounded-[3px]"
              style={{ width: `max(2px, ${(uses / rows[0]!.uses) * 55}%)`, background: ACCENT }}
            />{" "}
            <span className="tabular-nums">{formatCount(uses)}</span>
          </button>
        </li>
      ))}
    </ol>
  );
}

export function TopEmojiCard({
  card,
}: {
  card: CardState<typeof topEmoji.params, EmojiRow> & { status: ReactNode };
}): ReactNode {
  return (
    <Card
      card={card}
      status={card.status}
      wide
      empty="None of these tweets has an emoji."
      finding={({ rows }) =>
        describeLeader(rows, {
          name: ({ emoji }) => emoji,
          count: ({ uses }) => uses,
          tweets: ({ tweets }) => tweets,
          unit: "use",
        })
      }
      controls={<TopSelect card={card} />}
    >
      {({ rows }) => <EmojiBars rows={rows} />}
    </Card>
  );
}
