import { render } from "preact";
import { startServiceWorker } from "./pwa/service-worker.ts";
import { App } from "./ui/shell/app.tsx";
import { showNews } from "./ui/shell/toast.tsx";

render(<App />, document.body);
void startServiceWorker(() => showNews("Ready to work offline"));
