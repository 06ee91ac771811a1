"use client";

import { type ReactNode, useMemo } from "react";
import { type ProfileRow, profile } from "@/lib/analyses/profile/profile";
import { TimelineCard } from "../activity/timeline-card";
import { TopHashtagsCard } from "../hashtags/top-hashtags-card";
import { Notice } from "../ui/notice";
import { TopAuthorsCard, TopMentionsCard } from "../users/account-cards";
import { useSoleAuthor } from "../users/dataset-traits";
import { useDataset } from "../view/dataset-context";
import { isolated } from "../findings/findings";
import { formatHandle } from "../view/format";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { CLEARED, LocalFilterContext, changeFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { AccountCard, filterOf } from "./account-card";
import { AuthorTabs } from "./author-tabs";
import { useChosenAccount } from "./profile-link";
import { SampleTweetsCard } from "./sample-tweets-card";

const LOADING = <div aria-busy className="panel col-span-full h-72" />;

/** For an account with no tweet of its own: the tweets that name it. */
function MentionCards({ tweets }: { tweets: number }): ReactNode {
  const { fields } = useDataset().facts;
  return (
    <>
      <SampleTweetsCard title="Tweets that name it" withAuthors />
      {tweets > 1 && fields.includes("author") && <TopAuthorsCard brief="mentioners" title="Mentioned by" />}
      {tweets > 1 && <TopHashtagsCard brief="mention-hashtags" title="Hashtags in those tweets" />}
      {tweets > 1 && fields.includes("time") && <TimelineCard id="mention-timeline" title="Mentions over time" />}
    </>
  );
}

function Details({ row }: { row: ProfileRow }): ReactNode {
  const { answer, error } = useAnalysis(tweetCount);
  const tweets = answer?.rows[0]?.tweets;
  if (error) return <Notice>{error.message}</Notice>;
  if (tweets === undefined) return LOADING;
  if (tweets > 0) return row.has_tweets ? <AuthorTabs row={row} tweets={tweets} /> : <MentionCards tweets={tweets} />;
  return (
    <div role="status" className="col-span-full flex flex-wrap items-center gap-x-4 gap-y-2">
      <p className="text-muted">
        The filter leaves out every tweet {row.has_tweets ? "by" : "that names"} {isolated(formatHandle(row.author))}.
      </p>
      <button className="button" onClick={() => changeFilter(CLEARED)}>
        Clear the filter
      </button>
    </div>
  );
}

function Account({ account, isSoleAuthor }: { account: string; isSoleAuthor: boolean }): ReactNode {
  const { answer, error, busy } = useAnalysis(profile, {}, { filter: { author: [account] } });
  const row = answer?.rows[0];
  const local = useMemo(() => row && filterOf(row), [row]);
  if (error) return <Notice>{error.message}</Notice>;
  if (!answer) return LOADING;
  if (!row || !local)
    return (
      <>
        <p role="status" className="col-span-full wrap-anywhere text-muted">
          {isolated(formatHandle(account))} is neither an author nor mentioned in this dataset.
        </p>
        <Choices />
      </>
    );
  return (
    <>
      <AccountCard result={answer} busy={busy} canFilter={!isSoleAuthor} />
      <LocalFilterContext value={local}>
        <Details row={row} />
      </LocalFilterContext>
    </>
  );
}

function Choices(): ReactNode {
  return (
    <>
      {useDataset().facts.fields.includes("author") && <TopAuthorsCard />}
      <TopMentionsCard />
    </>
  );
}

export function Profile(): ReactNode {
  const chosen = useChosenAccount();
  const soleAuthor = useSoleAuthor();
  const account = chosen ?? soleAuthor;
  if (account === undefined) return LOADING;
  // The key keeps one account's figures from being shown under another's name while they load.
  if (account !== null) return <Account key={account} account={account} isSoleAuthor={account === soleAuthor} />;
  return (
    <>
      <p className="col-span-full text-muted">
        Choose an account below, find one by name, or click a handle on any page.
      </p>
      <Choices />
    </>
  );
}
