import { ChevronDown, FilePlus2, Pencil, ReceiptText, TriangleAlert, Upload } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { warningsOf } from "@/lib/dataset/receipt";
import { useAddFile } from "../datasets/add-file";
import { RenameDialog } from "../datasets/entry-dialogs";
import { PlaceBadge, placeOf } from "../datasets/place";
import { ReceiptView } from "../datasets/receipt";
import { useDatasets } from "../datasets/use-datasets";
import { Dialog } from "../ui/dialog";
import { Menu, MenuItem, MenuSeparator } from "../ui/menu";
import { useDataset } from "../view/dataset-context";

/** The dataset's name, with a menu of actions on the whole dataset, and its badges. They are items of the header's row. */
export function DatasetMenu(): ReactNode {
  const { entry, facts } = useDataset();
  const others = useDatasets().data?.filter(({ id }) => id !== entry.id) ?? [];
  const router = useRouter();
  const path = usePathname();
  const addFile = useAddFile();
  const [dialog, setDialog] = useState<"receipt" | "rename" | null>(null);

  return (
    <>
      <div className="flex max-w-full min-w-0 max-sm:-order-2 max-sm:basis-full">
        <Menu
          align="start"
          trigger={
            <button
              className="-ml-2 flex h-6 min-w-0 items-center gap-1.5 rounded-lg px-2 text-base font-semibold hover:bg-raised sm:h-8"
              aria-label={`Dataset: ${entry.name}`}
            >
              <bdi className="truncate">{entry.name}</bdi>
              <ChevronDown size={16} className="shrink-0 text-muted" aria-hidden />
            </button>
          }
        >
          <MenuItem icon={ReceiptText} onSelect={() => setDialog("receipt")}>
            Import receipt
          </MenuItem>
          <MenuItem icon={FilePlus2} onSelect={addFile}>
            Add files: tweets or labels…
          </MenuItem>
          {!entry.place && (
            <MenuItem icon={Pencil} onSelect={() => setDialog("rename")}>
              Rename…
            </MenuItem>
          )}
          <MenuSeparator />
          {others.map((other) => (
            <MenuItem
              key={other.id}
              icon={placeOf(other).Icon}
              onSelect={() => router.push(`${path}?dataset=${other.id}`)}
            >
              {other.name}
            </MenuItem>
          ))}
          <MenuItem icon={Upload} onSelect={() => router.push("/")}>
            Import or delete datasets
          </MenuItem>
        </Menu>
      </div>
      <PlaceBadge entry={entry} />
      {entry.invented && (
        <span className="shrink-0 rounded-full text-xs text-muted sm:bg-raised sm:px-2 sm:py-0.5">Invented data</span>
      )}
      {warningsOf(facts.receipt).length > 0 && (
        <button
          className="flex shrink-0 items-center gap-1 text-xs text-caution hover:underline"
          onClick={() => setDialog("receipt")}
        >
          <TriangleAlert size={13} aria-hidden /> Import warnings
        </button>
      )}
      {dialog === "rename" && <RenameDialog entry={entry} onClose={() => setDialog(null)} />}
      {dialog === "receipt" && (
        <Dialog wide title="Import receipt" onClose={() => setDialog(null)}>
          <ReceiptView entry={entry} receipt={facts.receipt} />
        </Dialog>
      )}
    </>
  );
}
