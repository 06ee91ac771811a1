import { Tags } from "lucide-react";
import type { ReactNode } from "react";
import { tweetLabels } from "@/lib/analyses/tone/tweet-labels";
import { FILES_THEN } from "@/lib/dataset/label-categories";
import type { Labelling } from "@/lib/dataset/labellings";
import { DownloadAll } from "../card/download-all";
import { useDataset } from "../view/dataset-context";
import { takeCategoriesFrom } from "./category-source";

/** Actions on a task's labels. With `fills`, they can also be used only for tweets that have no category. */
export function LabelActions({
  labelling: { task, multiple },
  fills,
}: {
  labelling: Labelling;
  fills?: boolean;
}): ReactNode {
  const { categoryFrom } = useDataset().entry;
  const sources = [
    ...(fills ? [[FILES_THEN + task, "Use them for the tweets with no category"]] : []),
    [task, `Use ${multiple ? "each tweet’s top label" : "these"} as the categories`],
  ];
  return (
    <div className="flex flex-wrap gap-x-5">
      {sources
        .filter(([source]) => source !== categoryFrom)
        .map(([source, text]) => (
          <button
            key={source}
            className="link inline-flex min-h-6 items-center gap-1.5 text-left"
            onClick={() => takeCategoriesFrom(source)}
          >
            <Tags size={14} aria-hidden /> {text}
          </button>
        ))}
      <DownloadAll analysis={tweetLabels} params={{ task }}>
        Download each tweet’s labels
      </DownloadAll>
    </div>
  );
}
