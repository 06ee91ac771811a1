"use client";

import type { ReactNode } from "react";
import { type ShareRow, countries } from "@/lib/analyses/activity/shares";
import { DAY } from "@/lib/tweet/zone";
import { TimelineCard } from "../activity/timeline-card";
import { Card } from "../card/card";
import { type CardState, useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { TopHashtagsCard } from "../hashtags/top-hashtags-card";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { leader, sumOf } from "../view/findings";
import { formatShare, labelOf, plural } from "../view/format";
import { changeUrl, useUrlParams } from "../view/url-state";
import { WorldMap } from "./world-map";

type CountryRow = ShareRow<"country">;

const located = (rows: readonly CountryRow[] = []): (CountryRow & { country: string })[] =>
  rows.flatMap((row) => (row.country === null ? [] : [{ ...row, country: row.country }]));

function finding({ rows }: { rows: CountryRow[] }): string {
  const known = located(rows);
  if (known.length === 0) return "None of these tweets is tagged with a place.";
  const tweets = sumOf(known, (row) => row.tweets);
  const share = sumOf(known, (row) => row.tweets) / sumOf(rows, (row) => row.tweets);
  const first = leader(
    known,
    ({ country }) => labelOf("country", country),
    (row) => row.tweets,
    (row) => `${formatShare(row.tweets / tweets)} of those`,
  );
  return `${share < 0.5 ? "Only " : ""}${plural(tweets, "tweet")} (${formatShare(share)}) ${tweets === 1 ? "is" : "are"} tagged with a place. ${first}`;
}

function CountriesCard({ card }: { card: CardState<typeof countries.params, CountryRow> }): ReactNode {
  return (
    <Card card={card} wide finding={finding}>
      {({ rows }) => (
        <div className="grid grid-cols-1 gap-x-8 gap-y-4 lg:grid-cols-[2fr_1fr]">
          <div>
            <WorldMap tweets={new Map(located(rows).map(({ country, tweets }) => [country, tweets]))} />
          </div>
          <div>
            <Ranking
              type="country"
              bars={located(rows)
                .slice(0, 12)
                .map(({ country, tweets }) => ({ value: country, size: tweets }))}
            />
          </div>
        </div>
      )}
    </Card>
  );
}

/** The cards of the Places page. All of them depend on the list of countries. */
export function Places(): ReactNode {
  const card = useCard(countries);
  const known = located(card.answer?.rows).map(({ country }) => country);
  const chosen = useUrlParams().get("places.country");
  const country = chosen !== null && known.includes(chosen) ? chosen : known[0];
  const { first, last } = useDataset().facts;
  const longEnough = (last ?? 0) - (first ?? 0) > 2 * DAY;
  const options = known.map((code) => [code, labelOf("country", code)] as const);

  return (
    <>
      <CountriesCard card={card} />
      {country && (
        <>
          <TimelineCard
            id="country-lines"
            title="Countries over time"
            by="country"
            defaults={{ ...(longEnough && { unit: "day", smooth: 5 }), series: known.slice(0, 5) }}
            ready={!card.busy}
          />
          <TopHashtagsCard
            brief="world-hashtags"
            title="Top hashtags worldwide"
            filter={{ country: [] }}
            controls={<p className="flex h-8 items-center text-[13px] text-muted">With or without a place</p>}
          />
          <TopHashtagsCard
            brief="country-hashtags"
            title={`Top hashtags: ${labelOf("country", country)}`}
            filter={{ country: [country] }}
            controls={
              <Select
                label="Country"
                value={country}
                options={options}
                onChange={(code) => changeUrl({ "places.country": code })}
              />
            }
          />
        </>
      )}
    </>
  );
}
