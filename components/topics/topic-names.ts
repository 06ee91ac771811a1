import type { Topic } from "@/lib/ml/topics/lda";
import { changeUrl, useUrlParams } from "../view/url-state";

const PARAMETER = "lda-topics.name";

/** A name is tied to a topic's first words, so that it never passes to another topic when the settings change. */
const markOf = ({ distinctive: { words } }: Topic): string =>
  `${words
    .slice(0, 5)
    .map(({ word }) => word)
    .join(" ")}=`;

export const usualName = ({ distinctive: { words } }: Topic): string =>
  words
    .slice(0, 3)
    .map(({ word }) => word)
    .join(", ");

/** The names of topics, no two alike, and a way to change one. An empty name brings back the usual one. */
export function useTopicNames(topics: readonly Topic[]): [string[], (topic: Topic, name: string) => void] {
  const given = useUrlParams().getAll(PARAMETER);
  const names = topics.map(
    (topic) => given.find((one) => one.startsWith(markOf(topic)))?.slice(markOf(topic).length) || usualName(topic),
  );
  const rename = (topic: Topic, name: string): void =>
    changeUrl({
      [PARAMETER]: [...given.filter((one) => !one.startsWith(markOf(topic))), ...(name ? [markOf(topic) + name] : [])],
    });
  return [names.map((name, index) => (names.indexOf(name) < index ? `${name} (${index + 1})` : name)), rename];
}
