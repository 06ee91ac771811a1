import type { ReactNode } from "react";
import { valueIn } from "@/lib/analyses/reader/row-columns";
import { type DetailedTweet, listDetailedFields } from "@/lib/analyses/reader/tweet";
import { useDataset } from "../../view/dataset-context";
import { fieldLabel, inSections } from "../../view/fields";
import { useFilter } from "../../view/url-state";
import { FieldValue } from "../field-value";
import { Section } from "./section";

/** Every field that a tweet has a value for, under the headings of the Explore page. */
export function FieldsSection({ tweet }: { tweet: DetailedTweet }): ReactNode {
  const { facts } = useDataset();
  const { tz } = useFilter().filter;
  const filled = listDetailedFields(facts).filter(
    (field) => field.name !== "text" && valueIn(facts, tweet, field) !== null,
  );
  return (
    <Section title="Fields" about={`Those without a value are left out.${tweet.time ? ` Times are in ${tz}.` : ""}`}>
      {inSections(filled).map(([heading, fields]) => (
        <div key={heading}>
          <h4 className="mt-1.5 mb-0.5 text-xs font-semibold">{heading}</h4>
          <dl className="grid grid-cols-[8rem_minmax(0,1fr)] gap-x-3 gap-y-1 text-[13px] wrap-anywhere sm:grid-cols-[11rem_minmax(0,1fr)]">
            {fields.map((field) => (
              <div key={field.name} className="contents">
                <dt className="text-muted">
                  <bdi>{fieldLabel(field)}</bdi>
                </dt>
                <dd className="whitespace-pre-line">
                  <FieldValue field={field} value={valueIn(facts, tweet, field)} zone={tz} />
                </dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </Section>
  );
}
