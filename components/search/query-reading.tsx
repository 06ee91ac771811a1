// Shows how a search was read, or where its mistake is.
import { Fragment, type ReactNode } from "react";
import { type FieldFacts, findField } from "@/lib/dataset/fields";
import { cautionsAbout, checkQuery } from "@/lib/query/filter/check-query";
import { ExpressionError } from "@/lib/query/filter/expression";
import { parseQuery } from "@/lib/query/filter/query";
import type { FieldTest, FilterTree } from "@/lib/query/filter/tree";
import { isInferred } from "@/lib/tweet/inferred";
import { isStandardTask } from "@/lib/tweet/tasks";
import { BUILT_IN, useLabelling, useLabellingState } from "../labelling/labelling-context";
import { rangeLabel } from "../filter/filter-parts";
import { useDataset } from "../view/dataset-context";
import { fieldLabel, valueLabel } from "../view/fields";

export function mistakeIn(facts: FieldFacts, query: string): ExpressionError | null {
  try {
    checkQuery(facts, query);
    return null;
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}

/** A test as what it is about, and its value. */
function describe(facts: FieldFacts, test: FieldTest): [about: string, value: string] {
  const field = findField(facts, test.field)!;
  const label = fieldLabel(field);
  if (test.op === "has") return ["Has", label.toLowerCase()];
  if ("value" in test) {
    const bound = { op: test.op, value: test.value };
    return [label, rangeLabel({ [test.op.startsWith(">") ? "lower" : "upper"]: bound }, field.kind === "time")];
  }
  if (test.op !== "term") return [label, test.values.map((value) => valueLabel(field, value)).join(" or ")];
  const { text, phrase, prefix } = test.term;
  if (field.name === "text")
    return [
      phrase && /\s/.test(text) ? "Phrase" : prefix ? "Words that start" : "",
      phrase && prefix ? `${text}…` : text,
    ];
  if (prefix) return [`${label} starts with`, text];
  if (field.kind === "text" || field.name === "link") return [`${label} has`, text];
  return [label, valueLabel(field, text.replace(/^@/, ""))];
}

const Operator = ({ children }: { children: string }): ReactNode => <span className="text-muted"> {children} </span>;

function Branch({ tree, nested }: { tree: FilterTree; nested?: boolean }): ReactNode {
  const { facts } = useDataset();
  if (tree.op === "label") return null;
  if (tree.op === "not")
    return (
      <>
        <span className="font-semibold">not </span>
        <Branch tree={tree.of} nested />
      </>
    );
  if ("of" in tree)
    return (
      <>
        {nested && "( "}
        {tree.of.map((part, at) => (
          <Fragment key={at}>
            {at > 0 && <Operator>{tree.op}</Operator>}
            <Branch tree={part} nested />
          </Fragment>
        ))}
        {nested && " )"}
      </>
    );
  const [about, value] = describe(facts, tree);
  return (
    <span className="inline-block rounded-md bg-wash px-1.5 leading-6">
      {about && <bdi className="text-muted">{about} </bdi>}
      <bdi className="font-medium">{value}</bdi>
    </span>
  );
}

/** Offers to compute a field that a search names, if a shipped model gives it. */
function ComputeButton({ written }: { written: string }): ReactNode {
  const { facts } = useDataset();
  const { start } = useLabelling();
  const running = useLabellingState().step === "running";
  const name = /^(?:has:)?(\w*)/.exec(written)![1]!;
  if (findField(facts, name) || !(isStandardTask(name) || isInferred(name))) return null;
  return (
    <button
      type="button"
      className="button mt-1.5"
      disabled={running}
      onClick={() => start(isInferred(name) ? { choice: { kind: "inferred", name } } : BUILT_IN)}
    >
      {running ? "Working…" : isInferred(name) ? "Infer it now" : "Label the tweets now"}
    </button>
  );
}

/** This much of the search is shown on either side of a mistake. */
const CONTEXT = 40;

export function Mistake({ query, mistake }: { query: string; mistake: ExpressionError }): ReactNode {
  const { start } = mistake;
  const end = Math.min(mistake.end, start + 2 * CONTEXT);
  return (
    <>
      <p className="font-mono text-xs wrap-anywhere whitespace-pre-wrap" aria-hidden>
        {start > CONTEXT && "…"}
        {query.slice(Math.max(start - CONTEXT, 0), start)}
        <mark className="bg-danger/15 text-inherit underline decoration-danger decoration-2 underline-offset-4">
          {query.slice(start, end) || " "}
        </mark>
        {query.slice(end, end + CONTEXT)}
        {query.length > end + CONTEXT && "…"}
      </p>
      <p className="mt-1.5 wrap-anywhere">{mistake.sentence}</p>
      <ComputeButton written={query.slice(start, end)} />
    </>
  );
}

/** `query` has no mistake. */
export function QueryReading({ query }: { query: string }): ReactNode {
  const { facts } = useDataset();
  return (
    <>
      <p className="max-h-28 overflow-hidden leading-7 wrap-anywhere">
        <span className="text-muted">Read as </span>
        <Branch tree={parseQuery(query)} />
      </p>
      {cautionsAbout(facts, query).map((caution) => (
        <p key={caution} className="mt-1 wrap-anywhere text-caution">
          {caution}
        </p>
      ))}
    </>
  );
}
