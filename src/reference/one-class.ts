import { dirname, join, posix } from "node:path";
import ts from "typescript";

/** A name that a declaration file imports, and where from. */
type Import = [name: string, module: string];

type Read = (file: string) => string;

/** The library's declaration files whose classes are made of families of methods. */
export const FRONTS = ["iter.d.ts", "async/async-iter.d.ts"];

function parse(file: string, read: Read): ts.SourceFile {
  return ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
}

function importsOf(source: ts.SourceFile): Import[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const bindings = statement.importClause?.namedBindings;
    const module = (statement.moduleSpecifier as ts.StringLiteral).text;
    if (!bindings || !ts.isNamedImports(bindings)) return [];
    return bindings.elements.map(({ name }): Import => [name.text, module]);
  });
}

function classIn(source: ts.SourceFile, name: string): ts.ClassDeclaration {
  const found = source.statements.filter(ts.isClassDeclaration).find((c) => c.name?.text === name);
  if (!found) throw new Error(`${source.fileName} declares no class ${name}.`);
  return found;
}

/** A family's methods as text, and what they import, as seen from the class that they join. */
function readFamily(
  folder: string,
  [name, module]: Import,
  read: Read,
): { text: string; imports: Import[] } {
  const source = parse(join(folder, module.replace(/\.ts$/, ".d.ts")), read);
  const text = classIn(source, name)
    .members.map((member) => member.getFullText())
    .join("");
  const imports = importsOf(source)
    .filter(([imported]) => new RegExp(`\\b${imported}\\b`).test(text))
    .map(([imported, from]): Import => [imported, `./${posix.join(posix.dirname(module), from)}`]);
  return { text, imports };
}

/**
 * A file's text, with the families' declarations moved into the class that they belong to. Left as
 * they are, a tooltip or a type error would name `FilterMethods`, which no user has heard of.
 */
export function asOneClass(file: string, read: Read): string {
  const source = parse(file, read);
  const merged = source.statements.filter(ts.isInterfaceDeclaration);
  const [first] = merged;
  if (!first?.heritageClauses) throw new Error(`${file} lists no families of methods.`);

  const own = importsOf(source);
  const imports = new Map(own);
  const body: string[] = [];
  let copied = first.pos;
  for (const { name, heritageClauses, pos, end } of merged) {
    const familyNames = heritageClauses?.[0]?.types.map((type) => type.expression.getText()) ?? [];
    const families = own
      .filter(([imported]) => familyNames.includes(imported))
      .map((family) => readFamily(dirname(file), family, read));
    for (const entry of families.flatMap((family) => family.imports)) imports.set(...entry);
    for (const familyName of familyNames) imports.delete(familyName);

    const lastMemberEnd = classIn(source, name.text).members.end;
    body.push(source.text.slice(copied, pos), source.text.slice(end, lastMemberEnd));
    body.push(...families.map(({ text }) => text));
    copied = lastMemberEnd;
  }
  for (const { name } of source.statements.filter(ts.isClassDeclaration)) {
    if (name) imports.delete(name.text);
  }

  const firstImport = source.statements.find(ts.isImportDeclaration) ?? first;
  return [
    source.text.slice(0, firstImport.getStart()),
    ...Array.from(imports, ([name, module]) => `import type { ${name} } from "${module}";\n`),
    ...body,
    source.text.slice(copied),
  ].join("");
}
