import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { followerGrowth } from "./follower-growth";

test("an account that shrank can lead by swing, but not by growth", async () => {
  const text = `created_at,screen_name,followers_count,text
2021-03-01 10:00:00,ana,10,a
2021-03-02 10:00:00,ana,15,b
2021-03-01 10:00:00,ben,50,c
2021-03-02 10:00:00,ben,90,d
2021-03-03 10:00:00,ben,40,e`;
  const engine = await engineOf(await openNative(), [{ name: "t.csv", text }]);
  expect((await ask(engine, followerGrowth, { top: 1 })).rows).toMatchObject([{ author: "ana", growth: 5 }]);
  expect((await ask(engine, followerGrowth, { top: 1, rank: "swing" })).rows).toMatchObject([
    { author: "ben", growth: -10, swing: 50 },
  ]);
});
