import { platform } from "./install.ts";

const DOWNLOAD_MS = 60_000;

/** Hands a file to the user. False if they cancelled. */
export async function saveFile(file: File): Promise<boolean> {
  // A download can trap an installed iOS app on a page with no way back.
  if (platform() === "ios" && navigator.canShare?.({ files: [file] })) {
    try {
      await navigator.share({ files: [file] });
      return true;
    } catch (error) {
      if ((error as Error).name === "AbortError") return false;
    }
  }
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name, target: "_blank" }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  return true;
}
