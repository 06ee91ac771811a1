import { Scale } from "lucide-react";
import { type ReactNode, useContext } from "react";
import type { Analysis } from "@/lib/analyses/analysis";
import { useDataset } from "../view/dataset-context";
import { rankingOf } from "./rankings";
import { RecountContext, type RecountRequest } from "./recount-context";

type Props = Omit<RecountRequest, "analysis" | "ranking"> & { analysis: { name: string }; disabled: boolean };

/** Shows nothing unless the result is a ranking or a set of shares. */
export function RecountButton({ analysis, disabled, ...request }: Props): ReactNode {
  const open = useContext(RecountContext);
  const { facts } = useDataset();
  const ranking = "run" in analysis ? rankingOf(analysis.name, request.params, facts) : null;
  if (!open || !ranking) return null;
  return (
    <button
      className="link ml-auto inline-flex min-h-6 items-center gap-1.5 whitespace-nowrap"
      title="Count again without retweets, repeated texts or the most active accounts"
      disabled={disabled}
      onClick={() => open({ ...request, analysis: analysis as Analysis, ranking })}
    >
      <Scale size={14} aria-hidden />
      Does it hold?
    </button>
  );
}
