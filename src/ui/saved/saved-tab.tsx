import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { search } from "../../catalog/search.ts";
import { describeJob } from "../../formats/names.ts";
import type { Favorite } from "../../formats/records.ts";
import { favorites } from "../../store/collections.ts";
import { units } from "../../store/settings.ts";
import { go, type TabProps } from "../shell/router.ts";
import { showCut } from "../text/show.ts";
import { Button } from "../widgets/button.tsx";
import { InstallHint } from "../widgets/install-hint.tsx";
import { LongList } from "../widgets/long-list.tsx";
import { Row } from "../widgets/row.tsx";
import { StorageNotices } from "../widgets/saving.tsx";
import { Screen } from "../widgets/screen.tsx";
import { SearchField } from "../widgets/search-field.tsx";
import { FavoriteScreen, RESULT_WORDS } from "./favorite-screen.tsx";

// Kept outside the screen, so that coming back from a favorite finds the search as it was.
const query = signal("");

function searchText({ name, notes, job }: Favorite): string {
  return `${name} ${notes} ${describeJob(job, "in")} ${job.material.keywords ?? ""} ${job.machine.name} ${job.tool.name ?? ""}`;
}

function favoriteRow({ id, name, job, cut, result }: Favorite): VNode {
  const described = describeJob(job, units.value);
  const detail = [
    name !== described && described,
    showCut(cut),
    result !== "untried" && RESULT_WORDS[result],
  ];
  return (
    <Row
      key={id}
      title={name}
      detail={detail.filter(Boolean).join(" · ")}
      onClick={() => go(`saved/${encodeURIComponent(id)}`)}
    />
  );
}

export function SavedTab({ path: [id] }: TabProps): VNode | null {
  const { loaded, items } = favorites.contents.value;
  if (!loaded) return null;
  const open = id && items.find((favorite) => encodeURIComponent(favorite.id) === id);
  if (open) return <FavoriteScreen key={id} favorite={open} />;
  const found = search(items, query.value, searchText);
  return (
    <Screen title="Saved cuts">
      <StorageNotices of={favorites} />
      {items.length === 0 ? (
        <>
          <p>
            Nothing saved yet. Plan a cut and tap Save, and it will be here next time, with or without a
            connection.
          </p>
          <Button primary onClick={() => go("plan")}>
            Plan a cut
          </Button>
          <InstallHint />
        </>
      ) : (
        <>
          <SearchField label="Search saved cuts" query={query} />
          <LongList items={found} row={favoriteRow} />
          {found.length === 0 && <p role="status">No saved cut matches that.</p>}
        </>
      )}
    </Screen>
  );
}
