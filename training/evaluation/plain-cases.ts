import type { Labeller } from "../../lib/labelling/labeller";
import type { StandardTask } from "../../lib/tweet/tasks";
import { answersOf } from "./measures";

/** Invented, model-labelled sentences that any working model must get right. */
const CASES: [StandardTask, string, string][] = [
  ["sentiment", "positive", "What a wonderful morning, I love this little town!"],
  ["sentiment", "negative", "The service was terrible and I hate waiting in this awful queue."],
  ["sentiment", "neutral", "The council meets on Tuesday at the town hall."],
  ["sentiment", "positive", "¡Qué día tan bonito, muchas gracias a todos!"],
  ["emotion", "fear", "I am so scared, that noise outside is terrifying."],
  ["emotion", "sadness", "I feel so sad and lonely since she left."],
  ["irony", "non_irony", "Rescue teams have reached the flooded villages, officials said."],
  ["offensive", "offensive", "Shut up, you stupid idiot."],
  ["offensive", "not-offensive", "Thank you for the lovely flowers."],
  ["topic", "sports", "Our striker scored twice and the team won the league final."],
  ["topic", "music", "Her new album is out and every song on it is great."],
  ["leaning", "democrat", "We must act on the climate crisis and end gun violence."],
  ["leaning", "republican", "We must secure the border, cut taxes and stop the radical left."],
  ["crisis", "donations_and_volunteering", "Please donate blankets and food to the flood relief fund."],
  ["crisis", "sympathy_and_support", "Our thoughts and prayers are with everyone hit by the storm."],
];

/** The plain cases that a labeller gets wrong. */
export async function plainMistakes(labeller: Labeller): Promise<string[]> {
  const mistakes: string[] = [];
  for (const [name, label, text] of CASES) {
    const task = labeller.tasks.find((one) => one.name === name)!;
    const { truth, given } = (await answersOf(labeller, task, [{ text, labels: [label] }]))[0]!;
    if (!given.includes(truth[0]!)) mistakes.push(`Not labelled ${label}: ${text}`);
  }
  return mistakes;
}
