import { render } from "preact";
import { startServiceWorker } from "./pwa/service-worker.ts";
import { App } from "./ui/shell/app.tsx";
import { showToast } from "./ui/shell/toast.tsx";

render(<App />, document.body);
void startServiceWorker(() => showToast("Ready to work offline"));
