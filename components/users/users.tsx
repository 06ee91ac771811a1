"use client";

import type { ReactNode } from "react";
import { InteractionsCard } from "../profile/contact-cards";
import { Handle } from "../ui/handle";
import { useDataset } from "../view/dataset-context";
import { InfluentialAuthorsCard, TopAuthorsCard, TopMentionsCard } from "./account-cards";
import { useSoleAuthor } from "./dataset-traits";
import { FollowerGrowthCard } from "./follower-growth-card";

/** With one author or none there is nobody to rank, so the page shows whom the tweets address. */
function Addressed({ soleAuthor }: { soleAuthor: string | null }): ReactNode {
  const { fields } = useDataset().facts;
  return (
    <>
      {soleAuthor !== null && (
        <p className="col-span-full wrap-anywhere text-muted">
          <Handle account={soleAuthor} className="underline" /> is the only author in this dataset. These are the
          accounts in its tweets.
        </p>
      )}
      <TopMentionsCard />
      {fields.includes("toward") && <InteractionsCard kind="retweet" title="Most retweeted accounts" />}
      {fields.includes("reply") && <InteractionsCard kind="reply" title="Accounts most replied to" wide />}
      {soleAuthor === null && <TopAuthorsCard />}
    </>
  );
}

export function Users(): ReactNode {
  const { fields } = useDataset().facts;
  const soleAuthor = useSoleAuthor();
  if (soleAuthor === undefined) return <div aria-busy className="panel col-span-full h-72" />;
  if (soleAuthor !== null || !fields.includes("author")) return <Addressed soleAuthor={soleAuthor} />;
  return (
    <>
      <TopAuthorsCard />
      <TopMentionsCard />
      <FollowerGrowthCard />
      {/* The card above already says if follower counts are missing. */}
      {fields.includes("followers") && <InfluentialAuthorsCard />}
    </>
  );
}
