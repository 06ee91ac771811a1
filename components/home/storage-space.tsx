import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { storageSpace } from "@/lib/browser/storage/folder";
import { SPACE_KEY, useDatasets } from "../datasets/use-datasets";
import { formatBytes } from "../view/format";

export function StorageSpace(): ReactNode {
  const { data: space } = useQuery({ queryKey: SPACE_KEY, queryFn: storageSpace, staleTime: 0 });
  if (!useDatasets().data?.some(({ place }) => !place) || !space) return null;
  return (
    <p className="text-[13px] text-muted">
      Datasets and models take {formatBytes(space.used)} of the {formatBytes(space.allowed)} that this browser allows.{" "}
      {space.persistent
        ? "It keeps them until you delete them or clear this site’s data."
        : "It may clear them if the disk runs low, so keep your files."}
    </p>
  );
}
