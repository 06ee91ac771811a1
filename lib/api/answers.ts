/** The dataset that a server offers. */
export interface ServedDataset {
  id: string;
  name: string;
  place: "server" | "spark";
  tweets: number;
  /** How many times something has been added to it. Every answer has this in the header `VERSION_HEADER` too. */
  version: number;
}

export const VERSION_HEADER = "tweetlens-version";

/** An action answers with JSON Lines of these. The last is a result or an error; without one, the answer was cut off. */
export type ActionEvent =
  { progress: unknown } | { piece: string | Uint8Array } | { result: unknown } | { error: string; status: number };
