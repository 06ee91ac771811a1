import { linkCoverage } from "@/lib/analyses/links/coverage";
import { youtubeSharing } from "@/lib/analyses/links/youtube";
import { politicalTweets } from "@/lib/analyses/profile/political-tweets";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { topWords } from "@/lib/analyses/terms/top-words";
import { leaning } from "@/lib/analyses/tone/leaning";
import { tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { type Verdict, judgeSharing } from "../links/link-findings";
import { useHasRetweets } from "../users/dataset-traits";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { labelOf } from "../view/format";
import { labelColour } from "../view/labels";
import { useAnalysis } from "../view/use-analysis";
import { useHiddenWords } from "../words/hidden-words";
import { useAwaitsLanguages } from "../words/top-words-card";
import { explainNoLeaning, judgeInterests, judgeLeaning, judgeSentiment, leaningApplies, recurring } from "./verdicts";

export interface Part {
  label: string;
  size: number;
  colour: string;
}

/** One column of a profile's summary, with at most one kind of evidence. */
export interface Aspect extends Verdict {
  aspect: string;
  parts?: Part[];
  /** From 0, like Democrats, to 1, like Republicans. */
  scale?: { score: number; colours: string[] };
  labelling?: Labelling;
}

interface Glance {
  /** Undefined until every answer is there, so that the columns do not shift. */
  aspects: Aspect[] | undefined;
  notes: string[];
  busy: boolean;
  error: Error | null;
}

const TERMS = 3;

/** The summary of the `total` selected tweets. The aspects that need a model are left out until the tweets are labelled. */
export function useGlance(total: number): Glance {
  const { labellings } = useDataset().facts;
  const [topicModel, sentimentModel, leaningModel] = ["topic", "sentiment", "leaning"].map((name) =>
    labellings.find(({ task }) => task === name),
  );
  const colourOf = useColours();
  const hasRetweets = useHasRetweets();
  const tags = useAnalysis(topHashtags, { top: TERMS, skipAuthors: true });
  const awaitsLanguages = useAwaitsLanguages();
  const needsWords = tags.answer !== undefined && recurring(tags.answer.rows, total).length === 0;
  const wordParams = { top: TERMS, skipAuthors: true, hide: useHiddenWords() };
  const words = useAnalysis(topWords, wordParams, { ready: needsWords && !awaitsLanguages });
  const coverage = useAnalysis(linkCoverage);
  const sharing = useAnalysis(youtubeSharing);
  const topics = useAnalysis(tone, { task: "topic" }, { ready: Boolean(topicModel) });
  const sentiment = useAnalysis(tone, { task: "sentiment" }, { ready: Boolean(sentimentModel) });
  const politics = useAnalysis(politicalTweets, {}, { ready: Boolean(leaningModel) });
  const political = politics.answer?.rows[0];
  const isPolitical = political !== undefined && leaningApplies(political);
  const score = useAnalysis(leaning, {}, { ready: isPolitical });

  const optional = [
    needsWords && words,
    topicModel && topics,
    sentimentModel && sentiment,
    leaningModel && politics,
    isPolitical && score,
  ];
  const asked = [tags, coverage, sharing, ...optional.flatMap((one) => one || [])];
  const state = {
    notes: political && !isPolitical ? [explainNoLeaning(political)] : [],
    busy: asked.some(({ busy }) => busy) || hasRetweets === undefined,
    error: asked.find(({ error }) => error)?.error ?? null,
  };
  if (asked.some(({ answer }) => !answer) || hasRetweets === undefined) return { ...state, aspects: undefined };

  const terms = needsWords
    ? words.answer!.rows.map(({ word, tweets }) => ({ label: `“${word}”`, tweets }))
    : tags.answer!.rows.map(({ hashtag, tweets }) => ({ label: labelOf("hashtag", hashtag), tweets }));
  const interests = judgeInterests(recurring(terms, total), needsWords ? "word" : "hashtag", topics.answer?.rows ?? []);
  const aspects: Aspect[] = [{ aspect: "Main interests", ...interests, labelling: topicModel }];
  if (sentimentModel) {
    const { rows } = sentiment.answer!;
    const parts = rows
      .filter(({ label }) => label !== null)
      .map(({ label, tweets }) => ({
        label: labelOf("tone", label),
        size: tweets,
        colour: labelColour(sentimentModel, label),
      }));
    aspects.push({ aspect: "Sentiment", ...judgeSentiment(rows), parts, labelling: sentimentModel });
  }
  const resemblance = isPolitical && judgeLeaning(score.answer!.rows[0]!);
  if (resemblance) {
    const colours = ["democrat", "republican"].map((label) => labelColour(leaningModel!, label));
    const scale = { score: score.answer!.rows[0]!.score!, colours };
    aspects.push({ aspect: "Leaning", ...resemblance, scale, labelling: leaningModel });
  }
  const { rows } = sharing.answer!;
  aspects.push({
    aspect: "YouTube sharing",
    ...judgeSharing(rows, coverage.answer!.rows[0]!, hasRetweets),
    parts: rows.map(({ type, tweets }) => ({
      label: labelOf("type", type),
      size: tweets,
      colour: colourOf("type", type),
    })),
  });
  return { ...state, aspects };
}
