import type { Account, Link } from "./model";
import { type Picker, type Random, zipf } from "../ml/random";
import type { Category } from "./story";

/** Pages that many tweets point to, so that the ranking of links has clear leaders. */
const STANDING_PAGES: Partial<Record<Category, string[]>> = {
  donation_and_volunteering: [
    "https://halvernrelief.example/donate",
    "https://www.chipin.example/orvella-appeal",
    "https://mudlarkcrew.example/volunteer",
  ],
  caution_and_advice: ["https://halvernalerts.example/warnings", "https://example.org/flood-checklist"],
  displaced_and_evacuations: ["https://halverncouncil.example/shelter-map"],
  missing_and_found_people: ["https://halvernpolice.example/missing"],
  relevant_information: ["https://halvernweather.example/orvella", "https://rivergauges.example/lorrow"],
};

const pickOutlet = zipf([
  "www.coast7live.example",
  "averlycourier.example",
  "worldwire.example",
  "lorrowledger.example",
  "news.example.com",
  "blog.example.net",
]);

export function shorten(expanded: string, random: Random): Link {
  return { short: `https://t.example/${random.token(8)}`, expanded };
}

export function inventVideos(random: Random): Picker<string> {
  return zipf(
    Array.from({ length: 60 }, () => random.token(11)),
    0.9,
  );
}

export function videoUrl(id: string, random: Random): string {
  const watch = `https://www.youtube.com/watch?v=${id}`;
  return random.pick([watch, watch, `https://youtu.be/${id}`, `https://www.youtube.com/shorts/${id}`]);
}

export function pageUrl(author: Account, category: Category, town: string, random: Random): string {
  const standing = STANDING_PAGES[category];
  if (standing && random.chance(0.45)) return random.pick(standing);
  return `https://${author.site ?? pickOutlet(random)}/orvella/${town.toLowerCase()}-${random.int(1_000, 9_999)}`;
}
