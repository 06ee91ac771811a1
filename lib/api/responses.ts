/** The dataset that a server serves. */
export interface ServedDataset {
  id: string;
  name: string;
  place: "server" | "spark";
  tweets: number;
  /** The number of attachments added to the dataset. Every response also has it in the `VERSION_HEADER` header. */
  version: number;
}

export const VERSION_HEADER = "tweetlens-version";

/** An action's response is JSON Lines of these events. A complete response ends with a result or an error. */
export type ActionEvent =
  { progress: unknown } | { piece: string | Uint8Array } | { result: unknown } | { error: string; status: number };
