import type { ReactNode } from "react";
import { DropZone } from "./drop-zone";
import { SamplePreview } from "./sample-preview";
import { SavedDatasets } from "./saved-datasets";
import { StorageSpace } from "./storage-space";
import type { ImportFlow } from "./use-import";

const QUESTIONS = [
  ["What happened, and when?", "Timelines with their peaks explained, and the hashtags, words, links and topics."],
  ["Who is behind it?", "Profiles, networks, copied texts, and accounts that post together."],
  ["Does it hold?", "Count again without retweets, copies or the busiest accounts, and read the tweets behind a bar."],
  ["Ready to publish?", "Download any chart with its source, or collect them in a report."],
];

/** The first screen, before an import has started. `children` are notices, which go above the drop zone. */
export function Welcome({ flow, children }: { flow: ImportFlow; children: ReactNode }): ReactNode {
  return (
    <>
      <div className="pt-2 pb-1 sm:pt-8 sm:pb-4">
        <h1 className="text-3xl font-semibold tracking-tight text-balance sm:text-4xl">See what is in your tweets</h1>
        <p className="mt-2 max-w-2xl text-base text-pretty text-muted">
          Turn files of tweets into charts that you can filter, check and publish. It all happens in this tab: no tweet
          leaves your computer.
        </p>
      </div>
      {children}
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[5fr_6fr]">
        <div className="flex min-w-0 flex-col gap-4 self-stretch">
          <DropZone onFiles={(files) => flow.start({ files, choices: new Map() })} />
          <SavedDatasets />
          <StorageSpace />
        </div>
        <SamplePreview onOpen={flow.openSample} />
      </div>
      <dl className="mt-5 grid grid-cols-1 gap-x-8 gap-y-4 sm:grid-cols-2 lg:grid-cols-4">
        {QUESTIONS.map(([question, answer]) => (
          <div key={question}>
            <dt className="font-semibold">{question}</dt>
            <dd className="mt-0.5 text-muted">{answer}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
