import { h, render } from "preact";

render(
  h("main", null, h("h1", null, "A question"), h("button", { type: "button" }, "An answer")),
  document.body,
);
import("workbox-window").then(({ Workbox }) => new Workbox("./sw.js").register());
