import { useMutation } from "@tanstack/react-query";
import { Tags } from "lucide-react";
import type { ReactNode } from "react";
import type { TopicModel } from "@/lib/analyses/topics/lda-topics";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { takeCategoriesFrom } from "../labelling/category-source";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { plural } from "../view/format";

const LDA_TASK = "lda";

/** Saves each tweet's main topic in the dataset as a label, and uses those labels as the categories. */
export function UseAsCategories({
  model,
  names,
  seed,
}: {
  model: TopicModel;
  names: string[];
  seed: number;
}): ReactNode {
  const { entry } = useDataset();
  const refresh = useRefreshDatasets();
  const { mutate, isPending, error } = useMutation({
    async mutationFn(): Promise<void> {
      await backendOf(entry).keepLabels({
        labelling: {
          ...{ task: LDA_TASK, labels: names, multiple: false, languages: null, test_scores: [] },
          model: `LDA with ${names.length} topics`,
          version: `seed ${seed}`,
          trained_on: `${plural(model.documents, "text")} of this dataset`,
        },
        keys: model.keys,
        labels: model.topicOf,
        scores: model.strength,
      });
      await refresh();
    },
  });
  return (
    <>
      <button
        className="link inline-flex min-h-6 items-center gap-1.5"
        aria-busy={isPending}
        disabled={isPending}
        onClick={() => mutate(undefined, { onSuccess: () => takeCategoriesFrom(LDA_TASK) })}
      >
        <Tags size={14} aria-hidden /> {isPending ? "Saving the topics…" : "Use these topics as the categories"}
      </button>
      {error && <Notice>{error.message}</Notice>}
    </>
  );
}
