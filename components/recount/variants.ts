import type { Exclusion } from "@/lib/query/filter/filter";
import { isolated } from "../findings/findings";
import { formatHandle } from "../view/format";
import type { Variant } from "./verdict";

export const VARIANTS: Record<Exclusion | "none", Variant> = {
  none: { column: "all", heading: "All these tweets", clause: "among all these tweets" },
  retweets: { column: "without_retweets", heading: "Without retweets", clause: "without retweets" },
  repeats: { column: "each_text_once", heading: "Each text once", clause: "with each text counted once" },
  "top-authors": {
    column: "without_top_authors",
    heading: "Without the most active 1%",
    clause: "without the most active 1% of accounts",
  },
};

export function variantWithout(author: string): Variant {
  const handle = isolated(formatHandle(author));
  return { column: "without_one_account", heading: `Without ${handle}`, clause: `without ${handle}` };
}
