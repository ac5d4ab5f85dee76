import { SvgError, toSvgError } from "../errors.js";
import { checkLimit } from "../limits.js";
import { collect, readBlob } from "../source.js";
import type { SvgLimits } from "../types.js";

/** A browser inflates each chunk whole, to as much as a thousand times its size. */
const GZIP_CHUNK = 4096;

const OTHER_FORMATS: [signature: RegExp, name: string][] = [
  [/^\x89PNG/, "a PNG image"],
  [/^\xff\xd8\xff/, "a JPEG image"],
  [/^GIF8/, "a GIF image"],
  [/^RIFF[^]{4}WEBP/, "a WebP image"],
  [/^[^]{4}ftypavif/, "an AVIF image"],
  [/^(II[*+]\0|MM\0[*+])/, "a TIFF image"],
  [/^8BPS/, "a Photoshop document"],
  [/^BM[^]{4}\0{4}/, "a BMP image"],
  [/^%PDF/, "a PDF document"],
  [/^%!PS/, "a PostScript document"],
  [/^PK/, "a ZIP archive"],
];

function inflate(bytes: Uint8Array, limits: SvgLimits): Promise<Uint8Array> {
  let offset = 0;
  const chunks = new ReadableStream<BufferSource>({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.slice(offset, offset + GZIP_CHUNK));
      offset += GZIP_CHUNK;
    },
  });
  return collect(chunks.pipeThrough(new DecompressionStream("gzip")), limits).catch((error) => {
    throw toSvgError(error, "encoding", "The file's gzip compression is damaged");
  });
}

function detectEncoding(head: string): string {
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff|<\0\0\0|\0\0\0<)/.test(head)) return "utf-32";
  if (/^(\xff\xfe|[\s<]\0)/.test(head)) return "utf-16le";
  if (/^(\xfe\xff|\0[\s<])/.test(head)) return "utf-16be";
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : "utf-8";
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads windows-1252 as ISO 8859-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

async function decodeText(bytes: Uint8Array): Promise<string> {
  // Not spread, which iterates and is far slower.
  const head: string = Reflect.apply(String.fromCharCode, undefined, bytes.subarray(0, 1024));
  const format = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (format) throw new SvgError("not-svg", `The file is ${format[1]}, not SVG.`);

  const encoding = detectEncoding(head);
  // Advice on encodings would not help with a format that is not text at all.
  if (encoding === "utf-8" && !/^(\xef\xbb\xbf)?\s*</.test(head) && head.includes("\0")) {
    throw new SvgError("not-svg", "The file is binary data, not SVG.");
  }
  // Jest's jsdom has no TextDecoder.
  if (typeof TextDecoder === "undefined") {
    return (await readBlob(new Blob([bytes.slice()]), encoding)) as string;
  }
  try {
    return decodeAs(encoding, bytes, true);
  } catch (error) {
    if (error instanceof RangeError) {
      throw new SvgError("encoding", `The encoding "${encoding}" is not supported. Use UTF-8.`);
    }
    const [valid = ""] = decodeAs(encoding, bytes, false).split("\ufffd", 1);
    throw new SvgError(
      "encoding",
      `Line ${valid.split("\n").length} is not valid ${encoding}. ` +
        "Save the file as UTF-8, or name its encoding in the XML declaration.",
    );
  }
}

/** A file's text, whatever its compression and encoding, with XML's line ends. */
export async function decode(content: string | Uint8Array, limits: SvgLimits): Promise<string> {
  checkLimit(limits, "maxBytes", content.length);
  if (typeof content === "string") return content.replace(/\r\n?/g, "\n");
  const isGzip = content[0] === 0x1f && content[1] === 0x8b;
  const text = await decodeText(isGzip ? await inflate(content, limits) : content);
  return text.replace(/\r\n?/g, "\n");
}
