import type { Labelling } from "@/lib/dataset/labellings";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { formatShare } from "../view/format";

export const UNRELATED = "not_related";

/** The model calls about half of all ordinary tweets unrelated, so from this share on most tweets are ordinary ones. */
const MIN_UNRELATED_SHARE = 0.25;

/** Whether the labels are a bundled model's crisis categories. */
export const isCrisisModel = ({ task, trained_on }: Pick<Labelling, "task" | "trained_on">): boolean =>
  task === "crisis" && trained_on !== null;

/** Says why the crisis categories do not suit some tweets, or "" if they may. */
export function describeCrisisMisfit(unrelated: number, scored: number): string {
  if (scored < MIN_BASE_TWEETS || unrelated < MIN_UNRELATED_SHARE * scored) return "";
  return (
    `These tweets do not seem to be about a disaster such as a flood or an earthquake: the model calls ${formatShare(unrelated / scored)} of those it ` +
    "scored unrelated, and it misses about half of all unrelated tweets. Its other categories mean little here."
  );
}
