"use client";

import { type ReactNode, Fragment } from "react";
import { languages } from "@/lib/analyses/activity/shares";
import { REQUIREMENTS, type Requirement } from "@/lib/dataset/meta";
import { RhythmCard } from "../activity/rhythm-card";
import { LanguagesCard } from "../activity/share-cards";
import { TimelineCard } from "../activity/timeline-card";
import { MoreLink } from "../card/card-controls";
import { CategoryLeaders } from "../categories/category-cards";
import { TopHashtagsCard } from "../hashtags/top-hashtags-card";
import { InteractionsCard } from "../profile/contact-cards";
import { Page } from "../shell/page";
import { Handle } from "../ui/handle";
import { TopAuthorsCard } from "../users/account-cards";
import { useSoleAuthor } from "../users/dataset-traits";
import { useDataset } from "../view/dataset-context";
import { CLEARED } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { TopWordsCard } from "../words/top-words-card";
import { FewTweetsCard } from "./few-tweets-card";
import { HighlightsCard } from "./highlights-card";
import { SummaryFigures } from "./summary-figures";

/** With one language at this share or more, a ranking of languages says nothing. */
const ONE_LANGUAGE_SHARE = 0.95;
const MAX_RANKINGS = 6;

/** The fields whose absence changes this page. */
const EXPECTED: Requirement[] = ["time", "author", "category"];

function useHasSeveralLanguages(): boolean {
  const { withLanguage, needsLanguages } = useDataset().facts;
  const { answer } = useAnalysis(languages, { top: 1 }, { filter: CLEARED, ready: withLanguage > 0 });
  return withLanguage > 0 ? (answer?.rows[0]?.share ?? 1) < ONE_LANGUAGE_SHARE : needsLanguages;
}

/** The short rankings that the dataset can fill, most telling first, in whole rows of two. */
function Rankings({ personal }: { personal: boolean }): ReactNode {
  const { fields } = useDataset().facts;
  const has = (field: string): boolean => fields.includes(field);
  const cards = Object.entries({
    categories: has("category") && <CategoryLeaders />,
    replies: personal && has("reply") && has("toward") && <InteractionsCard kind="reply" />,
    retweets: personal && has("toward") && <InteractionsCard kind="retweet" />,
    hashtags: has("hashtag") && (
      <TopHashtagsCard brief="hashtag-leaders" footer={<MoreLink route="/hashtags">More on hashtags</MoreLink>} />
    ),
    words: has("word") && <TopWordsCard brief />,
    rhythm: personal && has("time") && <RhythmCard />,
    authors: !personal && has("author") && (
      <TopAuthorsCard brief="author-leaders" footer={<MoreLink route="/users">More on users</MoreLink>} />
    ),
    languages: useHasSeveralLanguages() && <LanguagesCard />,
    mentions: has("mention") && <InteractionsCard kind="mention" />,
  }).filter(([, card]) => card);
  const count = cards.length <= 3 ? cards.length : Math.min(MAX_RANKINGS, cards.length - (cards.length % 2));
  return cards.slice(0, count).map(([name, card]) => <Fragment key={name}>{card}</Fragment>);
}

function MissingFields({ personal }: { personal: boolean }): ReactNode {
  const { fields } = useDataset().facts;
  const missing = EXPECTED.filter((field) => !fields.includes(field) && !(personal && field === "category"));
  if (missing.length === 0) return null;
  return (
    <p className="order-1 col-span-full px-1 text-[13px] text-muted">
      {missing.map((field) => `This dataset has no ${REQUIREMENTS[field].label}. ${REQUIREMENTS[field].fix}`).join(" ")}
    </p>
  );
}

/** The page is composed from the fields that the dataset has. One account's tweets get a personal version. */
export function Overview(): ReactNode {
  const { fields } = useDataset().facts;
  const owner = useSoleAuthor();
  const personal = typeof owner === "string";
  return (
    <Page
      title="Overview"
      actions={
        personal && (
          <p className="text-muted">
            The tweets of <Handle account={owner} />
          </p>
        )
      }
    >
      <SummaryFigures personal={personal} />
      {fields.includes("time") && <TimelineCard id="timeline" explained />}
      {owner === undefined ? (
        <div aria-busy className="col-span-full h-96" />
      ) : (
        <>
          <HighlightsCard personal={personal} />
          <FewTweetsCard personal={personal} />
          <Rankings personal={personal} />
          <MissingFields personal={personal} />
        </>
      )}
    </Page>
  );
}
