import type { ReactNode } from "react";
import type { z } from "zod";
import { ldaCoherence } from "@/lib/analyses/topics/lda-topics";
import { FigureBar, FigureTable, figure } from "../charts/figure-table";
import { Dialog } from "../ui/dialog";
import { JobStatus } from "../ui/job-status";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { useComputation } from "../view/use-computation";

interface SuggestProps {
  settings: Partial<z.output<typeof ldaCoherence.params>>;
  onChoose(topics: number): void;
  onClose(): void;
}

export function SuggestDialog({ settings, onChoose, onClose }: SuggestProps): ReactNode {
  const work = useComputation(ldaCoherence, settings);
  const found = work.done && ldaCoherence.present(work.done.output, work.done.params);
  const scores = found?.rows.map(({ coherence }) => coherence) ?? [];
  const least = Math.min(0, ...scores);
  const most = Math.max(...scores);
  return (
    <Dialog title="Suggest a number of topics" onClose={onClose}>
      <p className="mb-3 text-muted">
        Coherence, from −1 to 1, is how often the top words of a topic appear in the same tweets; 0 is chance. The
        number with the highest average is suggested. Take it as a hint, and read the topics. {found?.notes}
      </p>
      <JobStatus job={{ ...work, cancel: onClose }} />
      {found && (
        <FigureTable
          label="Coherence"
          headings={["Topics", "Coherence"]}
          rows={found.rows.map(({ topics, coherence, suggested }) => [
            figure(topics, () => (
              <button className={`link min-h-6 ${suggested ? "font-semibold" : ""}`} onClick={() => onChoose(topics)}>
                Use {topics}
                {suggested && " (suggested)"}
              </button>
            )),
            figure(coherence, () => (
              <FigureBar
                value={most > least ? (coherence - least) / (most - least) : 0}
                colour={suggested ? ACCENT : NO_COLOUR}
              >
                <span className="w-12">{coherence.toFixed(3)}</span>
              </FigureBar>
            )),
          ])}
        />
      )}
    </Dialog>
  );
}
