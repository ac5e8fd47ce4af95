import { render } from "preact";
import { startServiceWorker } from "./pwa/service-worker.ts";
import { afterPaint } from "./ui/shell/after-paint.ts";
import { App } from "./ui/shell/app.tsx";
import { showNews } from "./ui/shell/toast.tsx";

render(<App />, document.body);
afterPaint(() => startServiceWorker(() => showNews("Ready to work offline")));
