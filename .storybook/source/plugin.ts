import ts from "typescript";
import type { Plugin } from "vite";
import { declarationOf, readModule, type Module } from "./modules.ts";
import { createTemplate, propertiesOf } from "./template.ts";

function metaOf(module: Module) {
  const exported = module.file.statements.find(ts.isExportAssignment)?.expression;
  const declaration = exported && ts.isIdentifier(exported) && declarationOf(exported, module);
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : exported;
}

const storiesOf = ({ file }: Module) =>
  file.statements
    .filter(ts.isVariableStatement)
    .filter(({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    .flatMap(({ declarationList }) => [...declarationList.declarations]);

/**
 * Gives every story the parameter `sourceTemplate`, from which `showSource` writes its code.
 * A story's `render` may use its args only by spreading them: `<Dial {...args} />`.
 */
export const storySources = (): Plugin => ({
  name: "knurl:story-sources",
  transform(code, path) {
    if (!path.endsWith(".stories.tsx")) return undefined;
    const modules = new Map<string, Module>();
    const load = (file: string) => {
      const module = modules.get(file) ?? readModule(file);
      modules.set(file, module);
      return module;
    };
    const module = load(path);
    const meta = propertiesOf(metaOf(module));
    const additions = storiesOf(module).map(({ name, initializer }) => {
      const template = createTemplate(meta, propertiesOf(initializer), module, load);
      const parameters = `${name.getText()}.parameters`;
      return `${parameters} = { ...${parameters}, sourceTemplate: ${JSON.stringify(template)} };`;
    });
    return { code: [code, ...additions].join("\n"), map: null };
  },
});
