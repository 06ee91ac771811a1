import type { Topic } from "@/lib/ml/topics/lda";
import { changeUrl, useUrlParams } from "../view/url-state";

const PARAMETER = "lda-topics.name";

const NARROWING = ["lda-topics.skip-collection-terms", "lda-topics.main-language"];

/**
 * Whether the page leaves out collection terms and other languages, where the URL does not say. A URL that names topics
 * and does not say comes from a release without these settings, and its names fit only the topics found without them.
 */
export const narrowsByDefault = (params: URLSearchParams): boolean => !params.has(PARAMETER);

/** A custom name is keyed by the topic's top words, so that it does not move to another topic when settings change. */
const namePrefix = ({ distinctive: { words } }: Topic): string =>
  `${words
    .slice(0, 5)
    .map(({ word }) => word)
    .join(" ")}=`;

export const defaultName = ({ distinctive: { words } }: Topic): string =>
  words
    .slice(0, 3)
    .map(({ word }) => word)
    .join(", ");

/** Returns unique names for the topics, and a function to rename one. An empty name restores the default. */
export function useTopicNames(topics: readonly Topic[]): [string[], (topic: Topic, name: string) => void] {
  const params = useUrlParams();
  const given = params.getAll(PARAMETER);
  const names = topics.map(
    (topic) =>
      given.find((one) => one.startsWith(namePrefix(topic)))?.slice(namePrefix(topic).length) || defaultName(topic),
  );
  const rename = (topic: Topic, name: string): void =>
    changeUrl({
      ...Object.fromEntries(NARROWING.map((setting) => [setting, params.get(setting) ?? narrowsByDefault(params)])),
      [PARAMETER]: [
        ...given.filter((one) => !one.startsWith(namePrefix(topic))),
        ...(name ? [namePrefix(topic) + name] : []),
      ],
    });
  return [names.map((name, index) => (names.indexOf(name) < index ? `${name} (${index + 1})` : name)), rename];
}
