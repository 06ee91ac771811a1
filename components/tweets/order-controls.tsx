import { Shuffle } from "lucide-react";
import type { ReactNode } from "react";
import { SORTABLE_KINDS, type TweetsParams, isDistinct } from "@/lib/analyses/reader/tweets";
import { Checkbox, NumberField, Select } from "../ui/controls";
import { fieldLabel, inSections, useFields } from "../view/fields";

type Sort = TweetsParams["sort"];

const SORTS: [sort: Sort, label: string, needs: string][] = [
  ["time", "Newest first", "time"],
  ["oldest", "Oldest first", "time"],
  ["likes", "Most liked", "likes"],
  ["retweets", "Most retweeted", "retweets"],
  ["repeats", "Most repeated text", "text"],
  ["random", "Random", "text"],
];

const FIELD = "field:";
const MAX_SEED = 2 ** 32 - 1;

export function OrderControls({
  params,
  onChange,
}: {
  params: TweetsParams;
  onChange(change: Partial<TweetsParams>): void;
}): ReactNode {
  const { sort, sortBy, ascending, seed } = params;
  const fields = useFields(SORTABLE_KINDS);
  const has = (name: string): boolean => fields.some((field) => field.name === name);
  const options = [
    ...(has("time") ? [] : [["time", "As in the files"] as const]),
    ...SORTS.filter(([, , needs]) => has(needs)).map(([value, label]) => [value, label] as const),
    ...inSections(fields).flatMap(([heading, own]) =>
      own.map((field) => [FIELD + field.name, fieldLabel(field), heading] as const),
    ),
  ];
  const choose = (value: string): void => {
    const field = fields.find(({ name }) => value === FIELD + name);
    if (!field) return onChange({ sort: value as Sort, sortBy: undefined, ascending: undefined });
    onChange({ sortBy: field.name, ascending: field.kind === "text" || field.kind === "category" || undefined });
  };
  return (
    <>
      <Select<string>
        label="Order"
        value={sortBy === undefined ? sort : FIELD + sortBy}
        options={options}
        onChange={choose}
      />
      {sortBy !== undefined && (
        <Checkbox
          label="Ascending"
          checked={ascending}
          onChange={(checked) => onChange({ ascending: checked || undefined })}
        />
      )}
      {sortBy === undefined && sort === "random" && (
        <span className="inline-flex items-center gap-1">
          <NumberField
            label="Seed"
            value={seed}
            min={0}
            max={MAX_SEED}
            onChange={(chosen) => onChange({ seed: chosen })}
          />
          <button
            className="icon-button"
            aria-label="Shuffle again"
            title="Shuffle again"
            onClick={() => onChange({ seed: (seed + 1) % MAX_SEED })}
          >
            <Shuffle size={15} />
          </button>
        </span>
      )}
      <Checkbox
        label="Distinct texts"
        checked={isDistinct(params)}
        onChange={(checked) =>
          onChange({ distinct: checked || undefined, ...(sort === "repeats" && { sort: undefined }) })
        }
      />
    </>
  );
}
