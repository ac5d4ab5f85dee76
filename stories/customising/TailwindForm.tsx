import { Field, Slider, SpinBox, ThemeProvider, type ComponentDefaults } from "knurl";
import { useState } from "react";
import "./tailwind.css";

const ink = { light: "#18181b", dark: "#fafafa" };
const muted = "text-zinc-600 dark:text-zinc-400";
const ghost = { className: "bg-transparent" };

const defaults: ComponentDefaults = {
  Field: {
    className: "gap-2",
    parts: {
      label: { className: "text-sm font-medium text-zinc-900 dark:text-zinc-50" },
      description: { className: `text-[0.8rem] ${muted}` },
    },
  },
  SpinBox: {
    className: "w-full",
    parts: {
      input: { className: "border-zinc-300 shadow-xs dark:border-zinc-700" },
      decrease: ghost,
      increase: ghost,
    },
  },
  Slider: {
    parts: {
      track: { className: "stroke-zinc-200 stroke-6 dark:stroke-zinc-800" },
      fill: { className: "stroke-6" },
      thumb: { className: "stroke-1 drop-shadow-sm", r: 8 },
    },
  },
};

/** A form in the manner of shadcn/ui, from Tailwind's classes on `parts`. */
export function TailwindForm() {
  const [isSaved, setSaved] = useState(false);
  const markUnsaved = () => setSaved(false);
  return (
    <ThemeProvider
      defaults={defaults}
      tokens={{
        accent: ink,
        surface: { light: "#fff", dark: "#09090b" },
        radius: "8px",
        controlHeight: "2.25rem",
      }}
    >
      <form
        className="grid max-w-sm gap-6 rounded-xl border border-zinc-200 bg-white p-6 shadow-sm dark:border-zinc-800 dark:bg-zinc-950"
        onSubmit={(event) => {
          event.preventDefault();
          setSaved(true);
        }}
      >
        <header>
          <h2 className="m-0 text-base font-semibold">Autoscaling</h2>
          <p className={`m-0 mt-1 text-sm ${muted}`}>Set how this service follows its load.</p>
        </header>
        <Field label="Instances" description="The least that stay running." required>
          <SpinBox name="instances" min={1} defaultValue={3} onValueChange={markUnsaved} />
        </Field>
        <Field label="Processor band" description="Scale in below it, and out above it.">
          <Slider name="band" defaultValue={[30, 75]} minGap={10} onValueChange={markUnsaved} />
        </Field>
        <button className="h-9 rounded-md border-0 bg-zinc-900 text-sm font-medium text-white dark:bg-zinc-50 dark:text-zinc-900">
          Save changes
        </button>
        <p role="status" className={`m-0 min-h-5 text-sm ${muted}`}>
          {isSaved && "Your changes are saved."}
        </p>
      </form>
    </ThemeProvider>
  );
}
