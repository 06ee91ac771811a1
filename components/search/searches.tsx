"use client";

import { Bookmark, Plus, Tags } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { SAVED_SEARCH } from "@/lib/dataset/saved-searches";
import { AddFileButton } from "../datasets/add-file";
import { takeCategoriesFrom } from "../labelling/category-source";
import { Page } from "../shell/page";
import { useDataset } from "../view/dataset-context";
import { useFilter, useHref } from "../view/url-state";
import { SaveSearchDialog } from "./save-search-dialog";
import { SavedSearchesCard, SearchDefinitions } from "./saved-searches-card";
import { SearchTimelineCard } from "./search-timeline-card";

export function Searches(): ReactNode {
  const { facts } = useDataset();
  const { query } = useFilter().filter;
  const href = useHref();
  const [adding, setAdding] = useState(false);
  const isEmpty = facts.savedSearches.length === 0;
  const buttons = (
    <div className="flex flex-wrap justify-center gap-1.5 print:hidden">
      <button className="button button-primary" onClick={() => setAdding(true)}>
        <Plus size={14} aria-hidden /> New search
      </button>
      <AddFileButton>Add from a file</AddFileButton>
      {facts.categoryField === SAVED_SEARCH ? (
        <Link prefetch={false} className="button" href={href("/categories")}>
          <Tags size={14} aria-hidden /> See the categories
        </Link>
      ) : (
        !isEmpty && (
          <button className="button" onClick={() => takeCategoriesFrom(SAVED_SEARCH)}>
            <Tags size={14} aria-hidden /> Use as categories
          </button>
        )
      )}
    </div>
  );

  return (
    <Page title="Searches" actions={!isEmpty && buttons}>
      {isEmpty ? (
        <div className="panel col-span-full grid justify-items-center gap-1 px-4 py-10 text-center">
          <Bookmark size={20} className="mb-1 text-muted" aria-hidden />
          <p className="font-medium">Give searches names, and compare them.</p>
          <p className="mb-2 max-w-md text-muted">
            Saved searches are charted against each other over time, and can be the categories on every page. A keyword
            dictionary can come from a CSV file with the columns name and query.
          </p>
          {buttons}
        </div>
      ) : (
        <>
          <SavedSearchesCard />
          <SearchDefinitions />
          <SearchTimelineCard />
        </>
      )}
      {adding && <SaveSearchDialog query={query} onClose={() => setAdding(false)} />}
    </Page>
  );
}
