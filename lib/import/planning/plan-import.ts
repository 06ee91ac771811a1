import { messageOf } from "../../tweet/input-error";
import type { InputFile } from "../containers/bytes";
import { unpack } from "../containers/unpack";
import { withoutRelatedTables } from "./database-tables";
import { type Choices, type FilePlan, blankPlan } from "./plan";
import { linkContext } from "./plan-context";
import { planFile } from "./plan-file";

const folderOf = (name: string): string => name.slice(0, name.lastIndexOf("/") + 1);

/** Gives each part of an archive the account that lies beside it, or the only one there is. */
function assignOwners(plans: readonly FilePlan[]): void {
  const accounts = plans.filter(({ owner }) => owner);
  for (const { name, layout } of plans) {
    if (layout?.kind !== "json" || !layout.archive) continue;
    const beside = accounts.find((account) => folderOf(account.name) === folderOf(name));
    layout.owner = (beside ?? (accounts.length === 1 ? accounts[0] : undefined))?.owner ?? null;
  }
}

/** Looks into each file and says what will be done with it. Nothing is written yet. */
export async function planImport(
  files: readonly InputFile[],
  choicesFor: (name: string) => Choices,
): Promise<FilePlan[]> {
  const plans: FilePlan[] = [];
  for await (const found of unpack(files)) {
    const leftOut = (error: string): FilePlan => ({ ...blankPlan(found.name), error });
    const choices = choicesFor(found.name);
    const plan =
      "error" in found
        ? leftOut(found.error)
        : await planFile(found, choices).catch((error) => leftOut(messageOf(error)));
    plans.push(
      choices.leaveOut
        ? { ...plan, holds: "nothing", question: null, ifJoined: undefined, error: "Left out, as you chose." }
        : plan,
    );
  }
  assignOwners(plans);
  linkContext(plans);

  const hasTweets = plans.some(
    ({ holds, question, ifJoined }) => holds === "tweets" && question?.about !== "text" && !ifJoined,
  );
  const named = plans.filter(({ holds, textGuessed, question }) => holds === "tweets" && !textGuessed && !question);
  const hasNamedText = ({ source }: FilePlan): boolean =>
    named.some((other) => !source?.chosen || (source.origin && other.source?.origin?.file === source.origin.file));
  const settled = plans.map(({ ifJoined, ...plan }): FilePlan => {
    if (ifJoined && (hasTweets || choicesFor(plan.name).added)) return ifJoined;
    // A workbook of tweets often has sheets of notes and summaries too, which are sentences but not posts.
    const isUnproven = plan.textGuessed && !plan.mapping.url && !(plan.mapping.id && plan.mapping.time);
    if (isUnproven && hasNamedText(plan))
      return { ...plan, holds: "nothing", error: "No column is named as the text of the tweets." };
    // A folder of tweets often has a README or a codebook in it. Those are reported, but nobody is asked about them.
    return hasTweets && plan.question?.about === "text" && !plan.source?.chosen
      ? { ...plan, holds: "nothing", question: null, error: plan.question.message }
      : plan;
  });
  return withoutRelatedTables(settled, choicesFor);
}
