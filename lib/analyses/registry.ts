import { countries, languages, sources, types } from "./activity/shares";
import { summary, tweetCount } from "./activity/summary";
import { timeCoverage } from "./activity/time-coverage";
import { timeline } from "./activity/timeline";
import { weeklyRhythm } from "./activity/weekly-rhythm";
import type { Analysis } from "./analysis";
import { categories } from "./categories/categories";
import { categoryWords } from "./categories/category-words";
import { classify } from "./classifier/classify";
import { hashtagTopics } from "./classifier/hashtag-topics";
import { compare } from "./compare/compare";
import { compareTimeline, compareTone, compareVolume } from "./compare/compare-sides";
import { copies } from "./copies/copies";
import { copyAmplifiers, copyOrigin, copyTimeline, copyVariants } from "./copies/copy-origin";
import { engagementBy, engagementTimeline } from "./engagement/medians";
import { topTweets } from "./engagement/top-tweets";
import { engagement } from "./engagement/totals";
import { aggregateAnalysis } from "./explore/aggregate";
import { columns } from "./explore/columns";
import { linkCoverage } from "./links/coverage";
import { topDomains, topLinks } from "./links/top-links";
import { youtubeAvailability, youtubeSharing, youtubeVideos } from "./links/youtube";
import { coordination, coordinationGroups } from "./networks/coordination";
import { network, networkCommunities, networkNodes } from "./networks/network";
import { automationSignals } from "./profile/automation-signals";
import { interactionGroups, interactions } from "./profile/interactions";
import { politicalTweets } from "./profile/political-tweets";
import { followerHistory, profile } from "./profile/profile";
import { suggestions } from "./reader/suggestions";
import { thread } from "./reader/thread";
import { tweet } from "./reader/tweet";
import { tweetRetweets } from "./reader/tweet-retweets";
import { tweets } from "./reader/tweets";
import { savedSearches } from "./search/saved-searches";
import { searchTimeline } from "./search/search-timeline";
import { associatedWords } from "./terms/associated-words";
import { concordance } from "./terms/concordance";
import { hashtagTimeline } from "./terms/hashtag-timeline";
import { topEmoji } from "./terms/top-emoji";
import { topHashtags } from "./terms/top-hashtags";
import { topPhrases } from "./terms/top-phrases";
import { topWords } from "./terms/top-words";
import { leaning } from "./tone/leaning";
import { tone } from "./tone/tone";
import { toneToward } from "./tone/tone-toward";
import { toneExamples } from "./tone/tone-examples";
import { tweetLabels } from "./tone/tweet-labels";
import { bursts } from "./topics/bursts";
import { ldaCoherence, ldaTopics } from "./topics/lda-topics";
import { recurringTopics } from "./topics/recurring-topics";
import { followerGrowth } from "./users/follower-growth";
import { influentialAuthors } from "./users/influential-authors";
import { topAuthors } from "./users/top-authors";
import { topMentions } from "./users/top-mentions";

/** Every analysis, in the order of the reference. Import an analysis directly to get its parameter and row types. */
export const ANALYSES = [
  summary,
  tweetCount,
  columns,
  aggregateAnalysis,
  timeline,
  timeCoverage,
  weeklyRhythm,
  types,
  languages,
  sources,
  countries,
  engagement,
  topTweets,
  engagementTimeline,
  engagementBy,
  categories,
  categoryWords,
  topHashtags,
  hashtagTimeline,
  topWords,
  savedSearches,
  searchTimeline,
  topPhrases,
  topEmoji,
  associatedWords,
  concordance,
  topAuthors,
  topMentions,
  influentialAuthors,
  followerGrowth,
  topDomains,
  topLinks,
  linkCoverage,
  youtubeSharing,
  youtubeVideos,
  youtubeAvailability,
  profile,
  followerHistory,
  automationSignals,
  interactions,
  interactionGroups,
  tone,
  tweetLabels,
  toneExamples,
  toneToward,
  leaning,
  politicalTweets,
  classify,
  hashtagTopics,
  ldaTopics,
  ldaCoherence,
  recurringTopics,
  bursts,
  network,
  networkNodes,
  networkCommunities,
  coordination,
  coordinationGroups,
  copies,
  copyOrigin,
  copyVariants,
  copyTimeline,
  copyAmplifiers,
  compare,
  compareVolume,
  compareTimeline,
  compareTone,
  tweets,
  tweet,
  thread,
  tweetRetweets,
  suggestions,
] as unknown as readonly Analysis[];
