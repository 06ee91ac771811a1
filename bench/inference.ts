// Measures the inferred fields against what files state: npx tsx bench/inference.ts FILE... [--errors N]
// Each argument is imported on its own, and may be a file, a folder or a dataset. Run npm run build:cli first.
import { parseArgs } from "node:util";
import { datasetParts, engineOn } from "../lib/cli/open-dataset";
import { type Sql, sql } from "../lib/dataset/sql";
import type { Engine } from "../lib/engine/engine";
import { loadInferrer } from "../lib/labelling/inference/inferrer";
import { shipped } from "../lib/node/model-files";
import type { InferredName } from "../lib/tweet/inferred";

const { values: flags, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: { errors: { type: "string", default: "0" } },
});

/** A text, what the file states for it, and how many tweets or authors have both. */
interface Case {
  text: string;
  stated: string | null;
  n: number;
}

const AUTHORS = sql`tweets t JOIN authors a USING (author_key) JOIN bios b USING (bio_key)`;

const MEASURES: [title: string, field: InferredName, cases: Sql][] = [
  [
    "Language, tweets that state one",
    "detected_language",
    // Twitter's `und` and its three-letter codes name no language.
    sql`
      SELECT text, split_part(language, '-', 1) AS stated, count(*) AS n FROM tweets JOIN languages USING (language_key)
      WHERE length(split_part(language, '-', 1)) = 2 GROUP BY ALL`,
  ],
  [
    "Country, tweets with a location",
    "profile_country",
    sql`SELECT location AS text, NULL AS stated, count(*) AS n FROM ${AUTHORS} WHERE location IS NOT NULL GROUP BY ALL`,
  ],
  [
    "Country, authors with a location and a tagged place",
    "profile_country",
    sql`
      SELECT location AS text, country AS stated, count(DISTINCT author_key) AS n
      FROM ${AUTHORS} JOIN countries USING (country_key) WHERE location IS NOT NULL GROUP BY ALL`,
  ],
];

/** Twitter has retired codes for Indonesian and Hebrew, and tags Malay as Indonesian. */
const SAME: Record<string, string> = { in: "id", ms: "id", iw: "he" };
const agrees = (a: string, b: string): boolean => (SAME[a] ?? a) === (SAME[b] ?? b);
const total = (cases: readonly Case[]): number => cases.reduce((sum, { n }) => sum + n, 0);
const share = (part: number, whole: number): string => `${part} (${((100 * part) / whole).toFixed(1)}%)`;

async function measure(engine: Engine, title: string, field: InferredName, query: Sql): Promise<void> {
  const { infer } = await loadInferrer(field, shipped);
  const cases = (await engine.query<Case>(query)).map((one) => ({ ...one, inferred: infer(one.text) }));
  if (cases.length === 0) return;
  const answered = cases.filter(({ inferred }) => inferred !== null);
  const compared = answered.filter(({ stated }) => stated !== null);
  const wrong = compared.filter(({ stated, inferred }) => !agrees(stated!, inferred!));
  const agreement =
    compared.length > 0 ? `, of which ${share(total(compared) - total(wrong), total(compared))} agree` : "";
  console.log(`  ${title}: ${total(cases)}; answered ${share(total(answered), total(cases))}${agreement}`);
  for (const { text, stated, inferred } of wrong.slice(0, Number(flags.errors)))
    console.log(`    ${stated}, inferred ${inferred}: ${JSON.stringify(text)}`);
}

for (const path of paths) {
  console.log(path);
  const engine = await engineOn(await datasetParts([path], {}));
  for (const [title, field, query] of MEASURES) await measure(engine, title, field, query);
  await engine.close();
}
