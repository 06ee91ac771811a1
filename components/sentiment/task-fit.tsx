// The crisis and leaning models label any text, so their results are held back where the tweets are about something else.
import type { ReactNode } from "react";
import { z } from "zod";
import { politicalTweets } from "@/lib/analyses/profile/political-tweets";
import { tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { UNRELATED, describeCrisisMisfit, isCrisisModel } from "../labelling/crisis-fit";
import { leaningApplies } from "../profile/verdicts";
import { Checkbox } from "../ui/controls";
import { Notice } from "../ui/notice";
import { describeShare } from "../findings/finding-rules";
import { useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

interface Misfit {
  /** Why the task does not suit the tweets: "" if it does, and undefined until that is known. */
  reason: string | undefined;
  busy: boolean;
}

const FITS: Misfit = { reason: "", busy: false };
/** Choosing one of the labels must not change whether they apply. */
const ANY_LABEL = { label: [] };

export function useCrisisMisfit(labelling: Labelling): Misfit {
  const ready = isCrisisModel(labelling);
  const { answer, busy, error } = useAnalysis(tone, { task: labelling.task }, { ready, filter: ANY_LABEL });
  if (!ready || error) return FITS;
  const row = answer?.rows.find(({ label }) => label === UNRELATED);
  return { reason: answer && describeCrisisMisfit(row?.tweets ?? 0, row?.scored ?? 0), busy };
}

function useLeaningMisfit({ task, trained_on }: Labelling): Misfit {
  const ready = task === "leaning" && trained_on !== null;
  const { answer, busy, error } = useAnalysis(politicalTweets, {}, { ready, filter: ANY_LABEL });
  if (!ready || error) return FITS;
  const row = answer?.rows[0];
  if (!row || row.scored === 0 || leaningApplies(row)) return { reason: row && "", busy };
  const share = describeShare(row.political, row.scored, "scored tweet");
  return {
    reason: `Too few of these tweets are about US politics: a party, an institution or a leading politician is named in ${share}. The model gives a party to any text, so its labels mean little here.`,
    busy,
  };
}

const VIEW = z.object({ anyway: z.boolean().default(false) });

/** Shows a task's cards if it suits the selected tweets, or if the user asks for them anyway. */
export function WhereTaskFits({ labelling, children }: { labelling: Labelling; children: ReactNode }): ReactNode {
  const [{ anyway }, set] = useControls("tone", VIEW, {});
  const reasons = [useCrisisMisfit(labelling).reason, useLeaningMisfit(labelling).reason];
  if (reasons.includes(undefined)) return <div aria-busy className="panel col-span-full h-72" />;
  const reason = reasons.join("");
  return (
    <>
      {reason && (
        <div className="col-span-full grid justify-items-start gap-1">
          <Notice caution>{reason}</Notice>
          <Checkbox label="Show the labels anyway" checked={anyway} onChange={(shown) => set({ anyway: shown })} />
        </div>
      )}
      {(!reason || anyway) && children}
    </>
  );
}
