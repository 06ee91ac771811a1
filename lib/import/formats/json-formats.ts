import { apiV1 } from "./api-v1";
import { apiV2 } from "./api-v2";
import { bluesky, jetstream } from "./bluesky";
import type { JsonFormat } from "./json-format";
import { mastodon } from "./mastodon";
import { zeeschuimer } from "./zeeschuimer";

/** Tried in this order on each record. Records that match none are read as the rows of a table. */
export const JSON_FORMATS: JsonFormat[] = [apiV1, apiV2, zeeschuimer, bluesky, jetstream, mastodon];
