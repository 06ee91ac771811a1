import type { ReactNode } from "react";
import { hashtagTopics } from "@/lib/analyses/classifier/hashtag-topics";
import { Card } from "../card/card";
import { DownloadAll } from "../card/download-all";
import { useCard } from "../card/use-card";
import { DataTable } from "../charts/data-table";

const SHOWN = 100;

export function HashtagTopicsCard({ top }: { top: number }): ReactNode {
  const card = useCard(hashtagTopics, { fixed: { top, limit: SHOWN } });
  return (
    <Card
      card={card}
      wide
      empty="None of these tweets has a hashtag."
      finding={({ params }) => `A tweet’s topic is its first hashtag among the top ${params.top}.`}
      footer={
        <DownloadAll analysis={hashtagTopics} params={{ top }}>
          Download the whole table
        </DownloadAll>
      }
    >
      {({ rows, columns }) => <DataTable label="Topics from hashtags" rows={rows} columns={columns} />}
    </Card>
  );
}
