import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { youtubeVideos } from "@/lib/analyses/links/youtube";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { IDS_PER_CALL, checkVideos } from "@/lib/youtube/check-videos";
import { useAddFile } from "../datasets/add-file";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { Checkbox } from "../ui/controls";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { ProgressBar } from "../ui/progress-bar";
import { useDataset } from "../view/dataset-context";
import { formatCount, plural } from "../view/format";
import { useFilter } from "../view/url-state";

const ALL = 1_000_000;

/** Checks the selected tweets' videos with the YouTube API. The API key is held only in this dialog's state. */
export function CheckVideosDialog({
  known,
  unknown,
  onClose,
}: {
  known: number;
  unknown: number;
  onClose(): void;
}): ReactNode {
  const { entry } = useDataset();
  const { filter } = useFilter();
  const refresh = useRefreshDatasets();
  const addFile = useAddFile();
  const [key, setKey] = useState("");
  const [recheck, setRecheck] = useState(false);
  const [checked, setChecked] = useState(0);
  const stop = useRef<AbortController>(null);
  useEffect(() => () => stop.current?.abort(), []);
  const total = unknown + (recheck ? known : 0);

  const { mutate, data, error, isPending } = useMutation({
    async mutationFn() {
      const { signal } = (stop.current = new AbortController());
      setChecked(0);
      const params = { top: ALL, status: recheck ? undefined : ("unknown" as const) };
      const { rows } = await backendOf(entry).run(youtubeVideos, filter, params);
      const result = await checkVideos(
        rows.map((row) => row.video_id),
        { key: key.trim(), signal, onProgress: setChecked },
      );
      if (result.statuses.size > 0) await backendOf(entry).addStatuses(result.statuses).then(refresh);
      return result;
    },
  });

  return (
    <Dialog title="Check which videos are still available" onClose={onClose}>
      <form className="grid grid-cols-1 gap-3" action={() => mutate()}>
        <p className="leading-relaxed">
          This sends the ids of {plural(total, "video")} to Google, in {plural(Math.ceil(total / IDS_PER_CALL), "call")}{" "}
          to the YouTube Data API. No tweet or account is sent. The results are saved with the dataset; your key is not
          saved.
        </p>
        <label className="grid gap-1 text-xs text-muted">
          Your YouTube Data API key
          <input
            type="password"
            className="field h-9"
            autoComplete="off"
            required
            value={key}
            onChange={({ target }) => setKey(target.value)}
          />
        </label>
        {known > 0 && (
          <Checkbox label={`Check the ${plural(known, "known video")} again`} checked={recheck} onChange={setRecheck} />
        )}
        {isPending && (
          <div className="grid gap-1 text-muted tabular-nums">
            <ProgressBar label="Checking" done={checked / Math.max(total, checked, 1)} />
            {formatCount(checked)} checked
          </div>
        )}
        {(error || data?.error) && <Notice>{error?.message ?? data!.error}</Notice>}
        {data && data.statuses.size > 0 && (
          <p role="status">Checked and saved: {plural(data.statuses.size, "video")}.</p>
        )}
        <div className="flex flex-wrap items-center justify-end gap-2">
          <button
            type="button"
            className="link mr-auto text-[13px]"
            title="A CSV file with the columns video_id and status"
            onClick={() => {
              onClose();
              addFile();
            }}
          >
            Use a CSV of statuses instead
          </button>
          <button type="button" className="button" onClick={() => (isPending ? stop.current?.abort() : onClose())}>
            {isPending ? "Stop" : "Done"}
          </button>
          <button className="button button-primary" disabled={isPending || total === 0}>
            Check
          </button>
        </div>
      </form>
    </Dialog>
  );
}
