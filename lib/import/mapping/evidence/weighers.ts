// The rule of each field that has one. The other fields go by their names, and by the values that they accept.
import type { TableField } from "../fields";
import { weighAuthor, weighAuthorId, weighName } from "./authors";
import { COUNTS, weighCount, weighLikes } from "./counts";
import { weighId, weighTime, weighUrl } from "./ids";
import type { Weigh } from "./scores";
import { weighCategory, weighHashtags, weighLinks, weighMedia, weighText, weighTitle } from "./text";
import { unlessNumbered, weighConversation, weighReplyId, weighTarget, weighType, weighTypeFlag } from "./types";

export const EVIDENCE: Partial<Record<TableField, Weigh>> = {
  text: weighText,
  url: weighUrl,
  id: weighId,
  time: weighTime,
  author: weighAuthor,
  title: weighTitle,
  name: weighName,
  author_id: weighAuthorId,
  category: weighCategory,
  type: weighType,
  is_retweet: weighTypeFlag,
  is_quote: weighTypeFlag,
  is_reply: weighTypeFlag,
  retweet_id: weighTarget,
  quote_id: weighTarget,
  reply_id: unlessNumbered(weighReplyId),
  reply_author: unlessNumbered(),
  reply_author_id: unlessNumbered(),
  conversation_id: weighConversation,
  hashtags: weighHashtags,
  links: weighLinks,
  media: weighMedia,
  ...Object.fromEntries([...COUNTS, ...COUNTS.map((field) => `original_${field}`)].map((field) => [field, weighCount])),
  likes: weighLikes,
};

/** The fields that a column can get by its values alone. */
export const FOUND_BY_VALUE: readonly TableField[] = ["text", "url", "id", "time", "author", "type"];
