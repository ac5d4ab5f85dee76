export interface SaveFileOptions {
  /**
   * The file's name, with its extension.
   * @default "drawing.png" for a PNG, else "drawing.svg"
   */
  suggestedName?: string;
}

type SavePicker = (options: SaveFileOptions) => Promise<FileSystemFileHandle>;

/**
 * Milliseconds until a download's URL is revoked. No event says when the browser has begun reading.
 */
const REVOKE_DELAY_MS = 40_000;

function download(blob: Blob, name: string) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_DELAY_MS);
}

/**
 * Saves through the save dialog if there is one, or else as a download. Resolves to false if
 * cancelled.
 */
export async function saveFile(
  data: string | Blob,
  options: SaveFileOptions = {},
): Promise<boolean> {
  if (typeof document === "undefined") throw new Error("Knurl: saveFile needs a browser.");
  if (typeof data !== "string" && typeof data?.size !== "number") {
    throw new TypeError("Knurl: saveFile needs a string or a Blob. Is an `await` missing?");
  }
  const isPng = typeof data !== "string" && data.type === "image/png";
  const { suggestedName = isPng ? "drawing.png" : "drawing.svg" } = options;
  const type = /\.svg$/i.test(suggestedName) ? "image/svg+xml" : "application/octet-stream";
  const blob = typeof data === "string" ? new Blob([data], { type }) : data;

  let file: FileSystemFileHandle | undefined;
  try {
    file = await (window as { showSaveFilePicker?: SavePicker }).showSaveFilePicker?.({
      suggestedName,
    });
  } catch (error) {
    if ((error as Error).name === "AbortError") return false;
    // The dialog is refused in another origin's frame, and too long after a click.
  }
  // compat: only a browser with the save dialog gives a file.
  if (file) await blob.stream().pipeTo(await file.createWritable());
  else download(blob, suggestedName);
  return true;
}
