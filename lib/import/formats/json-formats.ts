import { activityPub } from "./fediverse/activity-pub";
import { apiV1 } from "./api-v1";
import { apiV2 } from "./api-v2";
import { bluesky } from "./bluesky/views";
import { jetstream, repository } from "./bluesky/repository";
import type { JsonFormat } from "./json-format";
import { mastodon } from "./fediverse/mastodon";
import { webExporter, xWeb, zeeschuimer } from "./x/web";
import { xWebPage } from "./x/web-page";

/** Tried in this order on each record. Records that match none are read as the rows of a table. */
export const JSON_FORMATS: JsonFormat[] = [
  apiV1,
  apiV2,
  zeeschuimer,
  xWeb,
  webExporter,
  xWebPage,
  bluesky,
  jetstream,
  repository,
  mastodon,
  activityPub,
];
