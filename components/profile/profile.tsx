"use client";

import { type ReactNode, useMemo } from "react";
import { INTERACTION_KINDS } from "@/lib/analyses/profile/interactions";
import { profile } from "@/lib/analyses/profile/profile";
import { RhythmCard } from "../activity/rhythm-card";
import { LanguagesCard, TypesCard } from "../activity/share-cards";
import { TimelineCard } from "../activity/timeline-card";
import { TopHashtagsCard } from "../hashtags/top-hashtags-card";
import { MAX_AUTO_LABEL_TWEETS, WithLabels } from "../labelling/with-labels";
import { TopDomainsCard } from "../links/link-cards";
import { YouTubeSharingCard, YouTubeVideosCard } from "../links/youtube-cards";
import { Notice } from "../ui/notice";
import { TopAuthorsCard, TopMentionsCard } from "../users/account-cards";
import { useDataset } from "../view/dataset-context";
import { formatHandle } from "../view/format";
import { LocalFilterContext, useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { AccountCard } from "./account-card";
import { AccountSearch } from "./account-search";
import { ContactGroupsCard, InteractionsCard } from "./contact-cards";
import { FollowerHistoryCard } from "./follower-history-card";
import { openProfile, useChosenAccount } from "./profile-link";
import { SignalsCard } from "./signals-card";
import { ProfileToneCards } from "./tone-cards";
import { WeekdayCard } from "./weekday-card";

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <>
      <p className="col-span-full mt-3 -mb-1 text-base font-semibold">{title}</p>
      {children}
    </>
  );
}

/** Mostly cards from other pages. The author filter restricts them to this account. */
function AuthorCards(): ReactNode {
  const { tweets } = useDataset().facts;
  return (
    <>
      <FollowerHistoryCard />
      <Section title="Activity">
        <RhythmCard />
        <WeekdayCard />
        <TimelineCard id="profile-timeline" defaults={{ unit: "month" }} />
        <TypesCard />
        <LanguagesCard />
      </Section>
      <Section title="Links and hashtags">
        <TopDomainsCard brief />
        <TopHashtagsCard brief="profile-hashtags" />
        <YouTubeSharingCard />
        <YouTubeVideosCard />
      </Section>
      <Section title="Interactions">
        {INTERACTION_KINDS.map((kind) => (
          <InteractionsCard key={kind} kind={kind} />
        ))}
        <ContactGroupsCard />
      </Section>
      {/* Analyses run in the order of their cards, and the first account's signals take the longest. */}
      <Section title="Automation">
        <SignalsCard />
      </Section>
      <Section title="Sentiment">
        <WithLabels eager={tweets <= MAX_AUTO_LABEL_TWEETS}>
          <ProfileToneCards />
        </WithLabels>
      </Section>
    </>
  );
}

function Account({ account }: { account: string }): ReactNode {
  const { answer, error, busy } = useAnalysis(profile);
  const row = answer?.rows[0];
  const whoMentions = { author: [], mention: [account] };
  if (error) return <Notice>{error.message}</Notice>;
  if (!answer || (busy && !row)) return <div aria-busy className="panel col-span-full h-72" />;
  if (!row) return <Notice caution>{formatHandle(account)} is neither an author nor mentioned in this dataset.</Notice>;
  return (
    <>
      <AccountCard />
      {row.has_tweets ? (
        <AuthorCards />
      ) : (
        <>
          <TopAuthorsCard brief="mentioners" title="Mentioned by" filter={whoMentions} />
          <TimelineCard id="mention-timeline" title="Mentions over time" filter={whoMentions} />
        </>
      )}
    </>
  );
}

function Choice({ accounts }: { accounts: readonly string[] }): ReactNode {
  return (
    <div className="col-span-full flex flex-wrap items-center gap-2">
      <p className="text-muted">The filter has several accounts. Choose one to see its profile.</p>
      {accounts.map((account) => (
        <button key={account} className="button" onClick={() => openProfile(account)}>
          {formatHandle(account)}
        </button>
      ))}
    </div>
  );
}

export function Profile(): ReactNode {
  const { author } = useFilter().filter;
  const account = useChosenAccount();
  const local = useMemo(() => ({ author: account === null ? [] : [account] }), [account]);
  return (
    <>
      <AccountSearch />
      {account !== null ? (
        <LocalFilterContext value={local}>
          <Account account={account} />
        </LocalFilterContext>
      ) : (
        <>
          {author.length > 1 ? (
            <Choice accounts={author} />
          ) : (
            <p className="col-span-full text-muted">Type a handle above, or click one here or on any other page.</p>
          )}
          <TopAuthorsCard />
          <TopMentionsCard />
        </>
      )}
    </>
  );
}
