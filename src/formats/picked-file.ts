import { LARGEST_FILE, TOO_LARGE } from "./limits.ts";
import type { Read } from "./refusal.ts";

/** Reads a file that the user picked. One that is too large is refused before it is loaded. */
export async function readPicked<T>(
  file: Blob,
  read: (bytes: Uint8Array<ArrayBuffer>) => Read<T>,
): Promise<Read<T>> {
  if (file.size > LARGEST_FILE) return { ok: false, message: TOO_LARGE };
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer)
    return {
      ok: false,
      message: "It could not be opened. If it is in the cloud, download it to this device first.",
    };
  return read(new Uint8Array(buffer));
}
