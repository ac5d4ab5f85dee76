import {
  ArgTypes,
  Controls,
  Markdown,
  Primary,
  Stories,
  useOf,
} from "@storybook/addon-docs/blocks";

interface ManualPageProps {
  /** The Markdown file's path from the repository's root. */
  file: string;
  text: string;
  /** The id of each file's page. */
  ids: Record<string, string>;
  hasStories: boolean;
}

const CODE_OR_LINK = /```.*?```|`[^`]*`|(!?)\[([^\]]*)\]\((?!https?:|#)([^)]+)\)/gs;

/** Points each link between files at the file's page. A link to a file with no page becomes text. */
function linkToPages({ file, text, ids }: ManualPageProps) {
  return text.replace(CODE_OR_LINK, (match, image: string, label: string, target?: string) => {
    if (!target) return match;
    const { pathname, hash } = new URL(target, `file:///${file}`);
    if (image) return `![${label}](.${pathname})`;
    const id = ids[pathname.slice(1)];
    return id ? `[${label}](./?path=/docs/${id}${hash})` : label;
  });
}

/** The files link to headings by the ids that GitHub gives them. */
const slugify = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

const Text = ({ children }: { children: string }) => (
  <div className="manual-text">
    <Markdown options={{ slugify }}>{children}</Markdown>
  </div>
);

function PrimaryStory() {
  const { component, parameters } = useOf("meta", ["meta"]).preparedMeta;
  // Controls cannot reach a story in a frame.
  const isFramed = Boolean(parameters.frameHeight);
  return (
    <>
      <Primary />
      {component && (
        <details className="manual-controls">
          <summary>{isFramed ? "All props" : "Try every prop"}</summary>
          {isFramed ? <ArgTypes /> : <Controls />}
        </details>
      )}
    </>
  );
}

/** A page of the manual. Its first story follows the opening paragraph, and the others come last. */
export function ManualPage(props: ManualPageProps) {
  const text = linkToPages(props);
  if (!props.hasStories) return <Text>{text}</Text>;
  const opening = /^# .*\n\n(?:[^`#|\n].*\n|`[^`].*\n)*/.exec(text)?.[0] ?? "";
  return (
    <>
      <Text>{opening}</Text>
      <PrimaryStory />
      <Text>{text.slice(opening.length)}</Text>
      <Stories title="Examples" includePrimary={false} />
    </>
  );
}
