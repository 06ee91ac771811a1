// A database keeps accounts, hashtags and links in tables beside its tweets. Those may have a column `text`, and number
// their rows in a column `id`, as the tweets do.
import { bareId, timeInId } from "../../tweet/ids";
import { plainName } from "../mapping/column-name";
import { nonEmptyCells } from "../rows/cells";
import type { Choices, FilePlan } from "./plan";
import { joinsById } from "./sidecar-kinds";

const OTHER_THINGS =
  /(?:user|author|account|profile|tag|mention|symbol|annotation|entit(?:y|ie)|url|link|media|place|source|poll|word|quer(?:y|ie)|rule|setting|error|(?<!b)log)s?$/i;

const databaseOf = ({ name, source }: FilePlan): string | undefined =>
  source?.table === undefined ? undefined : name.slice(0, name.length - source.table.length);

function previewCells({ preview }: FilePlan, column: string | undefined): string[] {
  return preview ? nonEmptyCells(preview, preview.columns.indexOf(column ?? "")) : [];
}

/** Whether a table is read as tweets, and neither its name nor a guess at its text speaks against that. */
function holdsTweets({ holds, question, textGuessed, source }: FilePlan): boolean {
  const isGuess = textGuessed && !/(?:tweet|post|comment|message|status(?:e)?)s?$/i.test(source?.table ?? "");
  return holds === "tweets" && question?.about !== "text" && !isGuess && !OTHER_THINGS.test(source?.table ?? "");
}

/** Whether a table would be joined to the tweets by numbers that may be its own rows'. */
function joinsByRowNumber(plan: FilePlan): boolean {
  const key = plan.sidecarColumns?.key;
  if (!joinsById(plan.holds) || plainName(key ?? "") !== "id") return false;
  return previewCells(plan, key).some((id) => timeInId(bareId(id)) === null);
}

/** Leaves out the tables that describe other things, in each database that has a table of tweets. */
export function withoutRelatedTables(plans: readonly FilePlan[], choicesFor: (name: string) => Choices): FilePlan[] {
  const withTweets = new Set(plans.filter(holdsTweets).map(databaseOf));
  return plans.map((plan) => {
    const database = databaseOf(plan);
    if (database === undefined || !withTweets.has(database) || holdsTweets(plan)) return plan;
    const leftOut = (error: string): FilePlan => ({ ...plan, holds: "nothing", question: null, error });
    if (joinsByRowNumber(plan))
      return leftOut('Its column "id" seems to number its own rows, so it was not joined to the tweets.');

    const asked = choicesFor(plan.name).fields?.text;
    return plan.holds === "tweets" && !(asked && plan.mapping.text?.[0] === asked)
      ? leftOut("Another table of the database holds the tweets. To read this one too, name its text column.")
      : plan;
  });
}
