import { z } from "zod";
import { keysOf } from "../../query/reading/columns";
import { requireFetchable } from "../../query/reading/sample";
import { topParam } from "../analysis";
import { defineComputation } from "../computation";
import { mapTextPages } from "./text-pages";

export interface EmojiRow {
  emoji: string;
  uses: number;
  tweets: number;
}

export const topEmoji = defineComputation({
  name: "top-emoji",
  title: "Top emoji",
  method:
    "Each emoji is a whole grapheme cluster, so a flag, a family or a hand with a skin tone counts as one. Spellings " +
    "that differ only by a variation selector are the same emoji. A retweet counts with its original's text. " +
    "Uses counts occurrences, and tweets counts tweets.",
  params: z.object({ top: topParam() }),
  needs: [],
  columns: { emoji: "text", uses: "count", tweets: "count" },

  async compute(context, { top }): Promise<{ rows: EmojiRow[] }> {
    const keys = await context.read((selection) => {
      requireFetchable(selection, "Counting emoji");
      return keysOf(selection);
    });
    const pages = await mapTextPages(context, keys, (texts, start) =>
      context.run("countEmoji", { texts, done: start / keys.length }),
    );
    const totals = new Map<string, EmojiRow>();
    for (const [emoji, { uses, tweets }] of pages.flat()) {
      const earlier = totals.get(emoji) ?? { uses: 0, tweets: 0 };
      totals.set(emoji, { emoji, uses: earlier.uses + uses, tweets: earlier.tweets + tweets });
    }
    const rows = [...totals.values()].sort((a, b) => b.uses - a.uses || (a.emoji < b.emoji ? -1 : 1));
    return { rows: rows.slice(0, top) };
  },

  present: (found) => found,
});
