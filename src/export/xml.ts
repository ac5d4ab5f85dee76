export type Attributes = Record<string, string | number | undefined>;

/** Characters that XML cannot hold even when escaped, lone surrogates among them. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const withoutForbidden = (text: string): string => text.replace(FORBIDDEN, "");

export const escapeXml = (text: string): string =>
  withoutForbidden(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);

/** Short, and free of the last-digit noise that would make two captures differ. */
export const formatNumber = (value: number): string =>
  String(Number(value.toFixed(Math.abs(value) < 1 ? 6 : 3)));

/** For a number that was given, not measured: a map's coordinates need all their digits. */
export const formatExactly = (value: number): string =>
  String(Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(9)));

export function attributeMarkup(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value = ""]) => {
      return ` ${name}="${typeof value === "number" ? formatNumber(value) : escapeXml(value)}"`;
    })
    .join("");
}

/** An element's markup. `content` is markup already. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  const start = name + attributeMarkup(attributes);
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

/** Wraps content in a group, unless the group would have no attributes or no content. */
export const group = (attributes: Attributes, content: string): string =>
  content && attributeMarkup(attributes) ? tag("g", attributes, content) : content;
