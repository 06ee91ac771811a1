import { type ReactNode, useId, useRef, useState } from "react";
import type { z } from "zod";
import { tweetCount } from "@/lib/analyses/activity/summary";
import type { Analysis } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { DataTable } from "../charts/data-table";
import { RecountButton } from "../recount/recount-button";
import { Notice } from "../ui/notice";
import { type Answer, type Pending, useAnalysis } from "../view/use-analysis";
import { CardMenu, TableToggle } from "./card-menu";
import { MissingField } from "./missing-field";

interface CardProps<P extends z.ZodObject, R> {
  card: Pending<P, R> & { analysis: Pick<Analysis, "name" | "title" | "method"> & { needs?: unknown } };
  title?: string;
  /** Returns a sentence by `finding-rules.ts`, or "". Like `children`, it is called only when the result has rows. */
  finding(answer: Answer<P, R>): string;
  children(answer: Answer<P, R>): ReactNode;
  controls?: ReactNode;
  footer?: ReactNode;
  /** Shown over the chart, such as the progress of long work. */
  status?: ReactNode;
  /** The source of the numbers. Unlike the footer, it is included in a downloaded image. */
  credit?: ReactNode;
  /** The message to show when there are no rows. */
  empty?: string;
  /** Takes the full width of the page. */
  wide?: boolean;
  /** Set this if the card does not show its analysis' usual ranking, so that "Does it hold?" is not offered. */
  noRecount?: boolean;
}

const NO_TWEETS = "No tweets match the filter.";

/** A card's own reason for having no rows would mislead if no tweet is selected at all. */
function EmptyMessage({ filter, children }: { filter: Filter; children: string }): ReactNode {
  const { answer, busy } = useAnalysis(tweetCount, {}, { filter });
  return <p className="text-muted">{!busy && answer?.rows[0]?.tweets === 0 ? NO_TWEETS : children}</p>;
}

/**
 * The frame that every analysis is shown in. With nothing to show and no control that could change that, it shrinks to
 * one line at the foot of the page.
 */
export function Card<P extends z.ZodObject, R>(props: CardProps<P, R>): ReactNode {
  const { card, title = card.analysis.title, footer, empty = NO_TWEETS, wide } = props;
  const { answer, error, busy } = card;
  const heading = useId();
  const element = useRef<HTMLElement>(null);
  const [asTable, setAsTable] = useState(false);
  const missing = answer?.missing[0];
  const shownAnswer = answer && !error && !missing && answer.rows.length > 0 ? answer : undefined;
  const isEmpty = answer !== undefined && !error && !shownAnswer && !props.status;
  // A control can help with a missing field only if the needs depend on the parameters.
  const controls = missing && Array.isArray(card.analysis.needs) ? null : props.controls;

  const body = (): ReactNode => {
    if (error) return <Notice>{error.message}</Notice>;
    if (!answer) return <div className="h-56 rounded-lg bg-raised/60" />;
    if (missing) return <MissingField field={missing} />;
    if (!shownAnswer) return <EmptyMessage filter={answer.filter}>{empty}</EmptyMessage>;
    return asTable ? (
      <DataTable label={title} columns={shownAnswer.columns} rows={shownAnswer.rows} />
    ) : (
      props.children(shownAnswer)
    );
  };

  return (
    <section
      ref={element}
      aria-labelledby={heading}
      aria-busy={busy}
      className={`panel flex min-w-0 flex-col p-4 sm:p-5 ${wide ? "col-span-full" : ""} ${isEmpty ? "card-empty" : ""}`}
    >
      <div className="flex items-start gap-1">
        <div className="min-w-0 flex-1">
          <h2 id={heading} className="text-[15px] font-semibold wrap-anywhere">
            {title}
          </h2>
          <p
            className={`mt-0.5 wrap-anywhere text-muted ${answer ? "empty:hidden" : "min-h-5"} ${busy ? "stale" : ""}`}
          >
            {shownAnswer && props.finding(shownAnswer)}
          </p>
        </div>
        <div className="-mt-1 -mr-2 flex" data-snapshot="skip" hidden={isEmpty}>
          {shownAnswer && <TableToggle pressed={asTable} onChange={setAsTable} />}
          <CardMenu
            title={title}
            analysis={card.analysis}
            result={busy ? undefined : shownAnswer}
            query={card.query}
            element={element}
          />
        </div>
      </div>
      {controls && (
        <div
          className="card-controls mt-3 flex flex-wrap items-center gap-x-4 gap-y-2 empty:hidden"
          data-snapshot="skip"
        >
          {controls}
        </div>
      )}
      <div className="card-body relative mt-4 flex-1">
        <div
          className={`${isEmpty ? "flex flex-wrap items-center gap-x-4 gap-y-2" : "h-full"} ${busy && answer ? "stale" : ""}`}
        >
          {body()}
        </div>
        {props.status && (
          <div className="floating absolute inset-x-0 top-4 z-10 mx-auto max-w-sm p-3" data-snapshot="skip">
            {props.status}
          </div>
        )}
      </div>
      {shownAnswer && shownAnswer.notes.length > 0 && (
        <p className="mt-3 text-xs text-muted">{shownAnswer.notes.join(" ")}</p>
      )}
      {shownAnswer && (
        <div className="mt-3 flex flex-wrap items-center gap-x-4 text-[13px] empty:hidden" data-snapshot="skip">
          {footer && <div className="min-w-0 grow">{footer}</div>}
          {!props.noRecount && (
            <RecountButton
              title={title}
              analysis={card.analysis}
              params={shownAnswer.params}
              filter={shownAnswer.filter}
              disabled={busy}
            />
          )}
        </div>
      )}
      {shownAnswer && props.credit}
    </section>
  );
}
