import { aggregate } from "../../query/counting/aggregate";
import { SHORTENERS, domainOf, isShortener } from "../../tweet/links";
import { NO_PARAMS, defineAnalysis } from "../analysis";

export function isShortLink(url: string): boolean {
  return isShortener(domainOf(url) ?? "");
}

export interface LinkCoverage {
  links: number;
  short_links: number;
  /** Tweets whose text is cut off in the files, and may have lost a link. */
  truncated: number;
}

export const linkCoverage = defineAnalysis({
  name: "link-coverage",
  title: "Links with a known target",
  method:
    "The links in the selected tweets, and how many of them are short links, such as t.co or bit.ly, whose target the " +
    "files do not give. No link is ever followed. Truncated counts the tweets whose text is cut off, which may have " +
    "lost a link.",
  params: NO_PARAMS,
  needs: [],
  columns: { links: "count", short_links: "count", truncated: "count" },

  async run(selection) {
    const measures = { links: { of: "uses", field: "domain" } } as const;
    const [all] = await aggregate<{ links: number }>(selection, { measures });
    const short = await aggregate<{ links: number }>(selection, {
      by: { domain: { field: "domain", values: SHORTENERS } },
      measures,
    });
    const texts = await aggregate<{ truncated: boolean | null; tweets: number }>(selection, {
      by: { truncated: "truncated" },
      measures: { tweets: "tweets" },
    });
    const row: LinkCoverage = {
      links: all!.links,
      short_links: short.reduce((sum, { links }) => sum + links, 0),
      truncated: texts.find(({ truncated }) => truncated)?.tweets ?? 0,
    };
    return { rows: [row] };
  },
});
