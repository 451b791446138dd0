import { type Content, loadContent, type MethodPage } from "./content.ts";
import { type Declaration, pagedDeclarations, readDeclarations } from "./declarations.ts";
import { formatProblem } from "./problem.ts";

/** A page together with what the library declares about its method. */
export interface Method extends MethodPage {
  declaration: Declaration;
  /** Its namesake on `AsyncIter`. */
  asyncForm: Declaration | undefined;
  /** What the class that it returns adds to `Iter`, as `peekable` brings `peek`. */
  brings: Declaration[];
}

export interface Catalogue extends Content {
  methods: Method[];
  /** Everything public, including what has no page of its own. */
  declarations: Declaration[];
}

/** The content joined to the library. It throws on faults that leave nothing to show. */
export function loadCatalogue(root: string): Catalogue {
  const content = loadContent(root);
  if (content.problems.length > 0) throw new Error(content.problems.map(formatProblem).join("\n"));
  const declarations = readDeclarations(root);
  const paged = pagedDeclarations(declarations);

  const methods = content.methods.map((page): Method => {
    const declaration = paged.find(({ name }) => name === page.name);
    if (!declaration) throw new Error(`${page.file}: the library has no method ${page.name}.`);
    const asyncForm = declarations.find(
      ({ name, foundIn }) => foundIn === "AsyncIter" && name === page.name,
    );
    const returnedClass = /\): (\w+)<.*$/.exec(declaration.signatures[0] ?? "")?.[1];
    const brings = declarations.filter(
      ({ name, foundIn }) =>
        foundIn === returnedClass && name !== "return" && !paged.some((each) => each.name === name),
    );
    return { ...page, declaration, asyncForm, brings };
  });
  return { ...content, methods, declarations };
}
