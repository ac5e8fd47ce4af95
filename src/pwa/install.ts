import { signal } from "@preact/signals";

interface InstallPromptEvent extends Event {
  prompt(): Promise<unknown>;
}

const installed = signal(false);
/** Whether this window is the installed app, or it was installed from here. */
export const isInstalled = (): boolean => installed.value || matchMedia("(display-mode: standalone)").matches;
/** Set where the browser can install the app at a tap. */
export const installPrompt = signal<(() => void) | undefined>(undefined);

export function platform(): "ios" | "android" | "desktop" {
  const { userAgent, maxTouchPoints } = navigator;
  // An iPad calls itself a Mac.
  if (/iPhone|iPad/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1)) return "ios";
  return /Android/.test(userAgent) ? "android" : "desktop";
}

addEventListener("beforeinstallprompt", (event) => {
  event.preventDefault();
  installPrompt.value = () => {
    installPrompt.value = undefined;
    void (event as InstallPromptEvent).prompt();
  };
});

addEventListener("appinstalled", () => {
  installed.value = true;
});
