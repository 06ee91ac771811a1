import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { reportHtml } from "@/lib/export/report";
import { describeFilter } from "../filter/filter-parts";
import { Checkbox } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { formatCount, formatDay, plural } from "../view/format";
import { useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { keptCards, shownCards, captureCard } from "./report-cards";

export function ReportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { entry, facts } = useDataset();
  const { filter } = useFilter();
  const selected = useAnalysis(tweetCount).answer?.rows[0]?.tweets;
  const described = describeFilter(filter, facts);
  const [offered] = useState(() => {
    const kept = keptCards(entry.id).map((card) => ({ ...card, kept: true, take: async () => card }));
    const shown = shownCards().filter(
      ([, { title }]) => !kept.some((card) => card.title === title && card.filter === described),
    );
    return [
      ...kept,
      ...shown.map(([element, card]) => ({
        title: card.title,
        kept: false,
        take: () => captureCard(element, card, described, filter.tz),
      })),
    ];
  });
  const [dropped, setDropped] = useState<readonly number[]>([]);
  const { mutate, isPending, error } = useMutation({
    async mutationFn(): Promise<void> {
      const cards = [];
      for (const { take } of offered.filter((_, at) => !dropped.includes(at))) cards.push(await take());
      const html = reportHtml({
        dataset: entry.name,
        date: formatDay(Date.now(), filter.tz),
        filter: described,
        selected: `${selected === facts.tweets ? "All" : `${formatCount(selected!)} of`} ${plural(facts.tweets, "tweet")}`,
        zone: filter.tz,
        cautions: [
          ...(entry.invented ? ["The data is invented."] : []),
          ...(facts.categoryFrom ? ["Categories were predicted by a model."] : []),
          ...(facts.categoryField ? [`Categories are the values of the field “${facts.categoryField}”.`] : []),
        ],
        receipt: facts.receipt,
        cards,
      });
      download(`${entry.name} report`, "html", new Blob([html], { type: "text/html" }));
    },
    onSuccess: onClose,
  });

  return (
    <Dialog title="Report" onClose={onClose}>
      <p className="text-muted">
        One HTML file, which also prints well, with these cards, the filter, the methods and the import receipt. To add
        a card from another page, choose “Add to the report” in its menu.
      </p>
      <div role="group" aria-label="Cards" className="my-3 grid max-h-[50vh] overflow-y-auto">
        {offered.map(({ title, kept }, at) => (
          <Checkbox
            key={at}
            label={kept ? `${title} (added)` : title}
            checked={!dropped.includes(at)}
            onChange={(checked) => setDropped(checked ? dropped.filter((one) => one !== at) : [...dropped, at])}
          />
        ))}
        {offered.length === 0 && <p>This page has no card with a result, and none was added.</p>}
      </div>
      {error && <Notice>{error.message}</Notice>}
      <div className="text-right">
        <button
          className="button button-primary"
          disabled={isPending || selected === undefined || dropped.length === offered.length}
          onClick={() => mutate()}
        >
          Download the report
        </button>
      </div>
    </Dialog>
  );
}
