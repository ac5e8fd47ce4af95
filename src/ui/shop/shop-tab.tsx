import type { VNode } from "preact";
import { type OfflineState, offlineState } from "../../pwa/service-worker.ts";
import { Calculators } from "../calculators/calculator-list.tsx";
import { UnitsPicker } from "../pickers/units-picker.tsx";
import { machine } from "../plan/job.ts";
import { INSECURE_TEXT } from "../shell/banners.tsx";
import { go, type TabProps } from "../shell/router.ts";
import { InstallHint } from "../widgets/install-hint.tsx";
import { Row, Rows } from "../widgets/row.tsx";
import { Screen } from "../widgets/screen.tsx";

const OFFLINE_TEXT: Record<OfflineState, string> = {
  ready: "Ready to work offline.",
  preparing: "Getting ready to work offline…",
  insecure: INSECURE_TEXT,
  unavailable:
    "This will not work offline yet: the browser did not keep the app. Reload with a connection, outside private browsing.",
};

export function ShopTab({ path: [screen, id] }: TabProps): VNode {
  if (screen === "calculators") return <Calculators id={id} />;
  return (
    <Screen title="Shop">
      <UnitsPicker />
      <Rows>
        <Row title="Machine" detail={machine.value?.name} onClick={() => go("plan/machine")} />
        <Row
          title="Calculators"
          detail="Speeds, feeds, arcs, power, face milling"
          onClick={() => go("shop/calculators")}
        />
      </Rows>
      <InstallHint always />
      <p class="quiet">{OFFLINE_TEXT[offlineState.value]} Nothing you enter leaves this device.</p>
    </Screen>
  );
}
