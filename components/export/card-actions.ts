// The actions of menus that take cards' pictures. Their code is loaded when one is first used.
import { messageOf } from "@/lib/tweet/input-error";
import type { OpenDataset } from "../view/dataset-context";
import { showToast } from "./toast";

const showFailure = (error: unknown): void => showToast({ kind: "failed", text: messageOf(error) });

export function saveImage(element: HTMLElement, kind: "svg" | "png", dataset: OpenDataset): void {
  import("./capture").then(({ downloadImage }) => downloadImage(element, kind, dataset)).catch(showFailure);
}

export function addToReport(elements: readonly HTMLElement[], dataset: OpenDataset): void {
  showToast({ kind: "working", text: "Adding to the report…" });
  import("../report/add-cards").then(({ addCards }) => addCards(elements, dataset)).catch(showFailure);
}
