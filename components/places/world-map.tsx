import { geoEqualEarth, geoPath } from "d3-geo";
import codes from "i18n-iso-countries/codes.json";
import type { ReactNode } from "react";
import { feature } from "topojson-client";
import type { GeometryCollection, Topology } from "topojson-specification";
import atlas from "world-atlas/countries-110m.json";
import { HeatScale, heatColour } from "../charts/heat-map";
import { formatCount, labelOf, plural } from "../view/format";

const WIDTH = 800;
const HEIGHT = 370;
const ANTARCTICA = "010";

// The atlas identifies countries by ISO number. Kosovo has none, so it is matched by name.
const CODES = new Map(codes.map(([code, , number]) => [number, code]));
const topology = atlas as unknown as Topology<{ countries: GeometryCollection<{ name: string }> }>;
const world = feature(topology, topology.objects.countries);
world.features = world.features.filter(({ id }) => id !== ANTARCTICA);
const path = geoPath(geoEqualEarth().fitSize([WIDTH, HEIGHT], world)).digits(1);
const SHAPES = world.features.map((country) => ({
  code: country.properties.name === "Kosovo" ? "XK" : CODES.get(String(country.id)),
  outline: path(country) ?? "",
}));

/** Countries shaded by tweet count. The scale is logarithmic, because one country usually dominates. */
export function WorldMap({
  tweets,
  onPick,
}: {
  tweets: ReadonlyMap<string, number>;
  onPick(country: string): void;
}): ReactNode {
  const most = Math.max(1, ...tweets.values());
  const tooSmall = [...tweets.keys()].filter((country) => !SHAPES.some(({ code }) => code === country)).length;
  return (
    <>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label="World map of tweets by country" className="w-full">
        {SHAPES.map(({ code = "", outline }, index) => {
          const count = tweets.get(code) ?? 0;
          return (
            <path
              key={index}
              d={outline}
              data-country={code}
              strokeWidth={0.5}
              style={{ fill: heatColour(Math.log1p(count) / Math.log1p(most)) }}
              className={count > 0 ? "cursor-pointer stroke-surface hover:stroke-ink" : "stroke-line"}
              onClick={() => count > 0 && onPick(code)}
            >
              {code && <title>{`${labelOf("country", code)}: ${plural(count, "tweet")}`}</title>}
            </path>
          );
        })}
      </svg>
      <HeatScale least="1" most={`${formatCount(most)} (logarithmic)`} />
      {tooSmall > 0 && (
        <p className="mt-1 text-xs text-muted">
          Too small for the map, but in the table: {plural(tooSmall, "country", "countries")}.
        </p>
      )}
    </>
  );
}
