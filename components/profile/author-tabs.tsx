import type { ReactNode } from "react";
import { z } from "zod";
import { INTERACTION_KINDS } from "@/lib/analyses/profile/interactions";
import type { ProfileRow } from "@/lib/analyses/profile/profile";
import { DAY } from "@/lib/tweet/zone";
import { RhythmCard } from "../activity/rhythm-card";
import { LanguagesCard, TypesCard } from "../activity/share-cards";
import { TimelineCard } from "../activity/timeline-card";
import { TopHashtagsCard } from "../hashtags/top-hashtags-card";
import { MAX_AUTO_LABEL_TWEETS, WithLabels } from "../labelling/with-labels";
import { Links } from "../links/links";
import { ViewTabs } from "../ui/view-tabs";
import { TopAuthorsCard } from "../users/account-cards";
import { useDataset } from "../view/dataset-context";
import { MIN_LEADER_TWEETS } from "../findings/finding-rules";
import { plural } from "../view/format";
import { useControls } from "../view/url-state";
import { TopWordsCard } from "../words/top-words-card";
import { ContactGroupsCard, InteractionsCard } from "./contact-cards";
import { FollowerHistoryCard } from "./follower-history-card";
import { GlanceCard } from "./glance-card";
import { SampleTweetsCard } from "./sample-tweets-card";
import { SignalsCard } from "./signals-card";
import { ProfileToneCards, TopicCard } from "./tone-cards";

const VIEWS = {
  summary: { name: "Summary", about: "" },
  activity: { name: "Activity", about: "When and how it tweets" },
  interests: { name: "Interests", about: "Its hashtags, words and topics" },
  links: { name: "Links", about: "What it links to, and how it shares YouTube" },
  contacts: { name: "Contacts", about: "Whom it addresses, and who mentions it" },
  sentiment: { name: "Sentiment", about: "How models label its tweets" },
  automation: { name: "Automation", about: "Its habits beside those of other accounts" },
};
type View = keyof typeof VIEWS;
const CONTROLS = z.object({ view: z.enum(Object.keys(VIEWS) as View[]).default("summary") });

/** In a shorter dataset, a timeline by month would have too few points. */
const MIN_SPAN_FOR_MONTHS = 180 * DAY;

function Labelled({ children }: { children?: ReactNode }): ReactNode {
  return <WithLabels eager={useDataset().facts.tweets <= MAX_AUTO_LABEL_TWEETS}>{children}</WithLabels>;
}

interface AuthorProps {
  row: ProfileRow;
  /** How many of its tweets the filter selects. */
  tweets: number;
}

function Summary({ tweets }: AuthorProps): ReactNode {
  if (tweets < MIN_LEADER_TWEETS)
    return (
      <>
        <SampleTweetsCard title={tweets === 1 ? "Its tweet" : "Its tweets"} />
        <p className="col-span-full text-muted">
          {plural(tweets, "tweet is", "tweets are")} not enough to tell an account’s interests, sentiment or leaning.
        </p>
      </>
    );
  return (
    <>
      <GlanceCard tweets={tweets} />
      <SampleTweetsCard title="Its tweets" />
      <Labelled />
    </>
  );
}

function Activity(): ReactNode {
  const { first, last } = useDataset().facts;
  const byMonth = (last ?? 0) - (first ?? 0) >= MIN_SPAN_FOR_MONTHS;
  return (
    <>
      <TimelineCard id="profile-timeline" defaults={byMonth ? { unit: "month" } : {}} />
      {first !== null && <RhythmCard />}
      <TypesCard />
      <LanguagesCard />
      <FollowerHistoryCard />
    </>
  );
}

function Interests(): ReactNode {
  return (
    <>
      <TopHashtagsCard brief="profile-hashtags" />
      <TopWordsCard brief />
      <Labelled>
        <TopicCard />
      </Labelled>
    </>
  );
}

function Contacts({ row }: AuthorProps): ReactNode {
  return (
    <>
      {INTERACTION_KINDS.map((kind) => (
        <InteractionsCard key={kind} kind={kind} />
      ))}
      {row.mentions > 0 && (
        <TopAuthorsCard brief="mentioners" title="Mentioned by" filter={{ author: [], mention: [row.author] }} />
      )}
      <ContactGroupsCard />
    </>
  );
}

function Sentiment(): ReactNode {
  return (
    <Labelled>
      <ProfileToneCards />
    </Labelled>
  );
}

const CONTENTS: Record<View, (props: AuthorProps) => ReactNode> = {
  summary: Summary,
  activity: Activity,
  interests: Interests,
  links: Links,
  contacts: Contacts,
  sentiment: Sentiment,
  automation: SignalsCard,
};

/** Mostly cards from other pages, which the local filter restricts to this author. */
export function AuthorTabs(props: AuthorProps): ReactNode {
  const [{ view }, set] = useControls("profile", CONTROLS, {});
  const Content = CONTENTS[view];
  return (
    <ViewTabs label="Part of the profile" views={VIEWS} view={view} onChange={(chosen) => set({ view: chosen })}>
      <Content {...props} />
    </ViewTabs>
  );
}
