import { expect, test } from "vitest";
import { videoIdOf } from "./links";

const ID = "aBcDeFgHi_k";

test.each([
  `youtu.be/${ID}?t=3`,
  `m.youtube.com/watch?feature=share&v=${ID}`,
  `youtube.com/watch?feature=share&amp;v=${ID}`,
  `youtube.com/watch#!v=${ID}`,
  `youtube.com/watch/${ID}`,
  `youtube.com/shorts/${ID}?si=1`,
  `youtube.com/live/${ID}`,
  `youtube.com/e/${ID}`,
  `youtube.com/attribution_link?a=x1&u=%2Fwatch%3Fv%3D${ID}%26feature%3Dshare`,
  `youtube.com/attribution_link?u=/watch?v=${ID}&a=x1`,
  `consent.youtube.com/m?continue=https%3A%2F%2Fwww.youtube.com%2Fwatch%3Fv%3D${ID}`,
])("%s names a video", (link) => expect(videoIdOf(`https://${link}`)).toBe(ID));

test.each([
  "youtube.com/embed/live_stream?channel=UCabc",
  "youtube.com/embed/videoseries?list=PLabc",
  `youtube.com/user/${ID}`,
  `youtube.com/watch?v=${ID}x`,
  `youtube.com/redirect?q=https%3A%2F%2Fexample.org&v=${ID}`,
])("%s names none", (link) => expect(videoIdOf(`https://${link}`)).toBeNull());
