import type { z } from "zod";
import type { Analysis, Result } from "../analyses/analysis";
import { isComputation } from "../analyses/computation";
import { filterSchema } from "../query/filter/filter";
import { parametersOf, requireParameters } from "../analyses/parameters";
import { ANALYSES } from "../analyses/registry";
import { resultOf, runAnalysis } from "../analyses/run";
import { analysisRequestSchema } from "../api/requests";
import { tooManyRows } from "../engine/query-limits";
import { validate, readBody } from "./request-body";
import { HttpError } from "./http-error";
import type { Service } from "./service";

type AnalysisRequest = z.output<typeof analysisRequestSchema>;

const MAX_BYTES = 1e6;
const CATEGORY_FROM = "category-from";

export function findAnalysis(name: string): Analysis {
  const found = ANALYSES.find((analysis) => analysis.name === name);
  if (!found) throw new HttpError(404, `"${name}" is not an analysis. /api/analyses lists them.`);
  return found;
}

export function describeRegistry(): object {
  return {
    analyses: ANALYSES.map(({ name, title, method, params, columns }) => ({
      ...{ name, title, method },
      parameters: parametersOf(params),
      columns: Object.entries(columns).map(([column, type]) => ({ name: column, type })),
    })),
    filter: parametersOf(filterSchema),
  };
}

/** Parses a GET request. Unknown parameters are rejected, since a misspelt filter would silently select all tweets. */
function parseQueryString({ params }: Analysis, search: URLSearchParams): AnalysisRequest {
  const parameters = [...parametersOf(filterSchema), ...parametersOf(params)];
  // A parameter goes by its flag, and by its name in a page's URL: `query` and `q`.
  const spellings = new Map(parameters.map(({ name, flag }) => [name, [...new Set([name, flag])]]));
  const known = [...spellings.values()].flat();
  const unknownName = [...search.keys()].find((name) => name !== CATEGORY_FROM && !known.includes(name));
  if (unknownName !== undefined)
    throw new HttpError(400, `"${unknownName}" is not a parameter here. The parameters are ${known.join(", ")}.`);
  const textsOf = (name: string): string[] => spellings.get(name)!.flatMap((one) => search.getAll(one));
  return {
    filter: requireParameters(filterSchema, textsOf),
    params: requireParameters(params, textsOf),
    categoryFrom: search.get(CATEGORY_FROM) ?? undefined,
  };
}

export async function handleAnalysis(service: Service, request: Request, name: string): Promise<Result> {
  const analysis = findAnalysis(name);
  const { signal } = request;
  const parsed =
    request.method === "POST"
      ? validate(analysisRequestSchema, (await readBody(request, MAX_BYTES)).given)
      : parseQueryString(analysis, new URL(request.url).searchParams);
  const params = validate(analysis.params.strict(), parsed.params);
  if (!isComputation(analysis))
    return service.withEngine(parsed, signal, (engine) => runAnalysis(engine, analysis, parsed.filter, params));

  const output = await service.withContext(
    parsed,
    signal,
    () => {},
    (context) => analysis.compute(context, params),
  );
  const found = analysis.present(output, params);
  if (found.rows.length > service.limits.maxRows) throw tooManyRows(service.limits.maxRows);
  return service.withEngine(parsed, signal, async ({ facts }) => resultOf(facts, analysis, params, found));
}
