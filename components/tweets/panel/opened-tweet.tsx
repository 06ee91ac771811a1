import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useOpenedTweet } from "../open-tweet";

const TweetPanel = dynamic(() => import("./tweet-panel").then((module) => module.TweetPanel));

/** Shows the panel while the URL names a tweet. Its code is loaded on first use. */
export function OpenedTweet(): ReactNode {
  const opened = useOpenedTweet();
  return opened && <TweetPanel opened={opened} />;
}
