import { expect, test } from "vitest";
import { aggregateAnalysis } from "../../lib/analyses/explore/aggregate";
import { filterSchema } from "../../lib/query/filter/filter";
import { commandOf } from "./command-line";

test("a card's command has its parameters and filter, with users' text quoted", () => {
  const params = aggregateAnalysis.params.parse({ by: ["stance", "$(x) it's"], measure: "mean:likes", topSeries: 6 });
  const filter = filterSchema.parse({ category: [""], where: ["-stance=for", "likes>3"] });
  expect(commandOf(aggregateAnalysis, { params, filter }, "stance")).toBe(
    "tweetlens query aggregate FILE… --by stance --by '$(x) it'\\''s' --measure mean:likes --top-series 6 " +
      "--category '' --where=-stance=for --where 'likes>3' --category-from stance",
  );
});
