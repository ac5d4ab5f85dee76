import { elementsOf, textOf, type TreeElement } from "../../svg/reader/tree.js";
import { HEADER } from "../files.js";
import {
  aliasOf,
  styleEntries,
  UNTYPED_ELEMENT,
  writeAttributes,
  writeNode,
  writeStyle,
} from "./jsx.js";
import { stringLiteral } from "./literals.js";
import { INSTANCE } from "./scope.js";

/** The caller's props come after the file's, and add to its class and style. */
function writeRootAttributes(root: TreeElement): string[] {
  const { class: className, width, height, ...attributes } = root.attributes;
  const styles = styleEntries(root);
  return [
    'xmlns="http://www.w3.org/2000/svg"',
    attributes.role ? [] : 'role={title ? "img" : undefined}',
    // Given one side, the other follows from the viewBox.
    width ? `width={props.height === undefined ? ${stringLiteral(width)} : undefined}` : [],
    height ? `height={props.width === undefined ? ${stringLiteral(height)} : undefined}` : [],
    writeAttributes({ ...root, attributes }),
    "{...props}",
    className ? `className={[${stringLiteral(className)}, props.className].join(" ").trim()}` : [],
    styles.length > 0 ? writeStyle([...styles, "...props.style"]) : [],
    "ref={ref}",
  ].flat();
}

function writeChildren(root: TreeElement, ownTitle: TreeElement | undefined): string[] {
  const head = ["title", ...(ownTitle ? writeAttributes(ownTitle) : [])].join(" ");
  const title = `      {title ? <${head}>{title}</title> : null}`;
  const lines: string[] = [];
  for (const child of root.children) {
    if (child === ownTitle) lines.push(title);
    else writeNode(child, 3, lines);
  }
  // The title goes last, so that it does not renumber its siblings for :nth-child().
  return ownTitle ? lines : [...lines, title];
}

/** A module that exports the drawing as the component `name`. `idPrefix` starts each of its ids. */
export function writeComponent(root: TreeElement, name: string, idPrefix: string): string {
  const ownTitle = root.children.find(
    (child): child is TreeElement => child.type === "element" && child.name === "title",
  );
  const titleDefault = ownTitle ? ` = ${stringLiteral(textOf(ownTitle).trim())}` : "";
  const markup = `    <svg
      ${writeRootAttributes(root).join("\n      ")}
    >
${writeChildren(root, ownTitle).join("\n")}
      {children}
    </svg>`;

  const elements = elementsOf(root);
  const usesId = elements.some(({ attributes }) =>
    Object.values(attributes).some((value) => value.includes(INSTANCE)),
  );
  const id = usesId ? `  const id = "k${idPrefix}" + useId().replace(/\\W/g, "_");\n` : "";
  const aliases = [...new Set(elements.map((element) => element.name))]
    .filter((element) => UNTYPED_ELEMENT.test(element))
    .map((element) => `const ${aliasOf(element)} = "${element}" as ElementType;\n\n`)
    .join("");
  const imports = ["forwardRef", id && "useId", aliases && "type ElementType", "type SVGProps"];

  return `${HEADER}
import { ${imports.filter(Boolean).join(", ")} } from "react";

${aliases}// prettier-ignore
export const ${name} = /* @__PURE__ */ forwardRef<
  SVGSVGElement,
  Omit<SVGProps<SVGSVGElement>, "ref"> & { title?: string }
>(function ${name}({ title${titleDefault}, children, ...props }, ref) {
${id}  return (
${markup}
  );
});

export default ${name};
`;
}
