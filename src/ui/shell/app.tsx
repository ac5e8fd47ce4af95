import "./theme.css";
import "../widgets/controls.css";
import "./shell.css";
import type { FunctionComponent, VNode } from "preact";
import { PlanTab, resumePath } from "../plan/plan-tab.tsx";
import { Icon, type IconName } from "../widgets/icon.tsx";
import { Link } from "../widgets/link.tsx";
import { started } from "./after-paint.ts";
import { Banners } from "./banners.tsx";
import { CrashGuard } from "./crash-guard.tsx";
import { lazy } from "./lazy.tsx";
import { route, type TabProps } from "./router.ts";
import { Toasts } from "./toast.tsx";

const SCREENS: Record<string, FunctionComponent<TabProps>> = {
  plan: PlanTab,
  fix: lazy(async () => (await import("../fix/fix-tab.tsx")).FixTab),
  saved: lazy(async () => (await import("../saved/saved-tab.tsx")).SavedTab),
  shop: lazy(async () => (await import("../shop/shop-tab.tsx")).ShopTab),
  open: lazy(async () => (await import("../share/open-screen.tsx")).OpenScreen),
};

const TABS: [IconName, string][] = [
  ["plan", "Plan"],
  ["fix", "Fix"],
  ["saved", "Saved"],
  ["shop", "Shop"],
];

export function App(): VNode {
  const [first = "", ...rest] = route.value.split("/");
  const known = Object.hasOwn(SCREENS, first);
  const tab = known ? first : "plan";
  const Tab = SCREENS[tab] ?? PlanTab;
  return (
    <div class="app">
      <Banners />
      <main>
        <CrashGuard>
          <Tab path={known ? rest : []} />
        </CrashGuard>
      </main>
      {started.value && <Toasts />}
      <nav class="tabs" aria-label="Main">
        {TABS.map(([id, label]) => (
          <Link
            key={id}
            to={id === "plan" && tab !== "plan" ? resumePath() : id}
            current={id === (tab === "open" ? "saved" : tab)}
          >
            <Icon name={id} />
            {label}
          </Link>
        ))}
      </nav>
    </div>
  );
}
