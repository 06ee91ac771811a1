"use client";

import type { ReactNode } from "react";
import type { z } from "zod";
import { type ShareRow, countries } from "@/lib/analyses/activity/shares";
import { choiceOf, withChoice } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { DAY } from "@/lib/tweet/zone";
import { TimelineCard } from "../activity/timeline-card";
import { Card } from "../card/card";
import { type CardState, useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { TopHashtagsCard } from "../hashtags/top-hashtags-card";
import { InferenceCard, useInference } from "../labelling/inference";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { describeLeader, describeShare } from "../findings/finding-rules";
import { sumOf } from "../findings/findings";
import { labelOf } from "../view/format";
import { changeUrl, filterFor, updateFilter, useControls, useFilter, useUrlParams } from "../view/url-state";
import { WorldMap } from "./world-map";

type CountryRow = ShareRow<"country">;

const located = (rows: readonly CountryRow[] = []): (CountryRow & { country: string })[] =>
  rows.flatMap((row) => (row.country === null ? [] : [{ ...row, country: row.country }]));

type Basis = z.output<typeof countries.params>["basis"];

const FIELDS = { tagged: "country", profile: "profile_country" } as const;
const TITLES = { tagged: "Countries", profile: "Countries (inferred from profiles)" };
const BASES = [
  ["tagged", "Tagged places"],
  ["profile", "Profile locations (inferred)"],
] as const;

/** With a smaller share of tagged tweets, the page opens on profile locations. */
const MIN_TAGGED_SHARE = 0.1;

const HAVING = { tagged: "a tagged place", profile: "a country in the author’s profile" };

function finding({ rows, params: { basis } }: { rows: CountryRow[]; params: { basis: Basis } }): string {
  const total = sumOf(rows, ({ tweets }) => tweets);
  const known = sumOf(located(rows), ({ tweets }) => tweets);
  return (
    describeLeader(rows, {
      name: ({ country }) => country && labelOf("country", country),
      count: ({ tweets }) => tweets,
      share: { total, having: HAVING[basis] },
    }) || `The map shows ${describeShare(known, total)}: those with ${HAVING[basis]}.`
  );
}

function CountriesCard({ card }: { card: CardState<typeof countries.params, CountryRow> }): ReactNode {
  const { answer } = card;
  const shown = (answer ?? card).params.basis;
  const unplaced = answer && answer.rows.length > 0 && located(answer.rows).length === 0;
  return (
    <Card
      card={unplaced ? { ...card, answer: { ...answer, rows: [] } } : card}
      title={TITLES[shown]}
      wide
      finding={finding}
      empty={unplaced ? `None of these tweets has ${HAVING[shown]}.` : undefined}
    >
      {({ rows, params: { basis } }) => (
        <div className="grid grid-cols-1 gap-x-8 gap-y-4 lg:grid-cols-[2fr_1fr]">
          <div>
            <WorldMap
              tweets={new Map(located(rows).map(({ country, tweets }) => [country, tweets]))}
              onPick={(code) => updateFilter((filter) => filterFor(FIELDS[basis], code, filter)!)}
            />
          </div>
          <div>
            <Ranking
              type={FIELDS[basis]}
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

/** All of these cards depend on the list of countries. */
function CountryCards({ basis }: { basis: Basis }): ReactNode {
  const card = useCard(countries, { fixed: { basis } });
  const field = FIELDS[basis];
  const { filter } = useFilter();
  const within = (...included: string[]): Partial<Filter> => withChoice(filter, field, { included, excluded: [] });
  const mark = basis === "profile" ? " (inferred from profiles)" : "";
  const known = located(card.answer?.rows).map(({ country }) => country);
  const chosen = useUrlParams().get("places.country");
  const country = chosen !== null && known.includes(chosen) ? chosen : known[0];
  const { first, last, fields } = useDataset().facts;
  const longEnough = (last ?? 0) - (first ?? 0) > 2 * DAY;
  const options = known.map((code) => [code, labelOf("country", code)] as const);

  return (
    <>
      <CountriesCard card={card} />
      {country && first !== null && (
        <TimelineCard
          id="country-lines"
          title={`Countries over time${mark}`}
          by={field}
          defaults={{ ...(longEnough && { unit: "day", smooth: 5 }), series: known.slice(0, 5) }}
          ready={!card.busy}
        />
      )}
      {country && fields.includes("hashtag") && (
        <>
          <TopHashtagsCard
            brief="world-hashtags"
            title="Top hashtags worldwide"
            filter={within()}
            controls={<p className="flex h-8 items-center text-[13px] text-muted">With or without a place</p>}
          />
          <TopHashtagsCard
            brief="country-hashtags"
            title={`Top hashtags: ${labelOf("country", country)}${mark}`}
            filter={within(country)}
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

/** The Places page, by tagged places or by the countries that are inferred from profiles. */
export function Places(): ReactNode {
  const { fields, tweets, withCountry } = useDataset().facts;
  const { filter } = useFilter();
  const { done } = useInference("profile_country");
  const hasLocations = fields.includes("location");
  const isChosen = (field: string): boolean => choiceOf(filter, field).included.length > 0;
  const fewTagged = withCountry < tweets * MIN_TAGGED_SHARE && !isChosen(FIELDS.tagged);
  const usual = hasLocations && (fewTagged || isChosen(FIELDS.profile)) ? "profile" : "tagged";
  const [{ basis }, set] = useControls(countries.name, countries.params, { basis: usual });
  const offersBoth = (hasLocations && withCountry > 0) || basis !== usual;
  return (
    <>
      {offersBoth && (
        <div className="col-span-full flex">
          <Select label="By" value={basis} options={BASES} onChange={(chosen) => set({ basis: chosen })} />
        </div>
      )}
      {basis === "tagged" || done ? (
        <CountryCards basis={basis} />
      ) : (
        <InferenceCard name="profile_country" title={TITLES.profile} wide automatic>
          Countries are inferred from the location that authors write in their profiles.
        </InferenceCard>
      )}
    </>
  );
}
