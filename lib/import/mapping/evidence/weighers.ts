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

/** The fields that a column can get by its values alone. That is not tried if a named column has the score given here. */
export const FOUND_BY_VALUE: Partial<Record<TableField, number>> = {
  text: 1.4,
  url: 0.9,
  id: 1.6,
  time: 1.2,
  author: 0.95,
  type: 0.7,
};
