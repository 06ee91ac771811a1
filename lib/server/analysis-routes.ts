import type { z } from "zod";
import type { Analysis, Result } from "../analyses/analysis";
import { isComputation } from "../analyses/computation";
import { filterSchema } from "../query/filter/filter";
import { parametersOf, requireParameters } from "../analyses/parameters";
import { ANALYSES } from "../analyses/registry";
import { resultOf, runAnalysis } from "../analyses/run";
import { questionSchema } from "../api/requests";
import { tooManyRows } from "../engine/query-limits";
import { checked, readBody } from "./bodies";
import { HttpError } from "./http-error";
import type { Service } from "./service";

type Question = z.output<typeof questionSchema>;

const MAX_BYTES = 1e6;
const CATEGORY_FROM = "category-from";

export function analysisCalled(name: string): Analysis {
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

/** A name that is not known is refused: a misspelt filter would otherwise give the numbers of all tweets. */
function questionInUrl({ params }: Analysis, search: URLSearchParams): Question {
  const known = [...parametersOf(filterSchema), ...parametersOf(params)].map(({ name }) => name);
  const stranger = [...search.keys()].find((name) => name !== CATEGORY_FROM && !known.includes(name));
  if (stranger !== undefined)
    throw new HttpError(400, `"${stranger}" is not a parameter here. The parameters are ${known.join(", ")}.`);
  const textsOf = (name: string): string[] => search.getAll(name);
  return {
    filter: requireParameters(filterSchema, textsOf),
    params: requireParameters(params, textsOf),
    categoryFrom: search.get(CATEGORY_FROM) ?? undefined,
  };
}

export async function answerAnalysis(service: Service, request: Request, name: string): Promise<Result> {
  const analysis = analysisCalled(name);
  const { signal } = request;
  const question =
    request.method === "POST"
      ? checked(questionSchema, (await readBody(request, MAX_BYTES)).given)
      : questionInUrl(analysis, new URL(request.url).searchParams);
  const params = checked(analysis.params.strict(), question.params);
  if (!isComputation(analysis))
    return service.withEngine(question, signal, (engine) => runAnalysis(engine, analysis, question.filter, params));

  const output = await service.withContext(
    question,
    signal,
    () => {},
    (context) => analysis.compute(context, params),
  );
  const found = analysis.present(output, params);
  if (found.rows.length > service.limits.maxRows) throw tooManyRows(service.limits.maxRows);
  return service.withEngine(question, signal, async ({ facts }) => resultOf(facts, analysis, params, found));
}
