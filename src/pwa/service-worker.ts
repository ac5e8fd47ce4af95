import { signal } from "@preact/signals";

export type OfflineState = "preparing" | "ready" | "insecure" | "unavailable";

export const offlineState = signal<OfflineState>("preparing");
/** Set while a new version waits: calling it switches to that version. */
export const pendingUpdate = signal<(() => void) | undefined>(undefined);

const HOUR_MS = 3_600_000;

export async function startServiceWorker(onFirstReady: () => void): Promise<void> {
  if (!isSecureContext || !("serviceWorker" in navigator)) {
    offlineState.value = isSecureContext ? "unavailable" : "insecure";
    return;
  }
  if (navigator.serviceWorker.controller) offlineState.value = "ready";
  const { Workbox } = await import("workbox-window");
  const workbox = new Workbox("./sw.js");

  workbox.addEventListener("activated", () => {
    if (offlineState.value !== "ready") onFirstReady();
    offlineState.value = "ready";
  });
  workbox.addEventListener("redundant", () => {
    if (offlineState.value === "preparing") offlineState.value = "unavailable";
  });
  let accepted = false;
  workbox.addEventListener("waiting", () => {
    pendingUpdate.value = () => {
      accepted = true;
      workbox.messageSkipWaiting();
    };
  });

  // When another tab accepts the update, this one still waits for its user before it reloads.
  let controlled = Boolean(navigator.serviceWorker.controller);
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (accepted) location.reload();
    else if (controlled) pendingUpdate.value = () => location.reload();
    controlled = true;
  });

  try {
    const registration = await workbox.register();
    if (registration?.active) offlineState.value = "ready";
  } catch {
    if (offlineState.value !== "ready") offlineState.value = "unavailable";
    return;
  }

  // An installed app can stay open for weeks without a page load to look for updates.
  let lastLook = Date.now();
  document.addEventListener("visibilitychange", () => {
    if (document.hidden || Date.now() - lastLook < HOUR_MS) return;
    lastLook = Date.now();
    workbox.update().catch(() => {});
  });
}
