import type { Content } from "../../reference/content.ts";
import { type Declaration, pagedDeclarations } from "../../reference/declarations.ts";
import type { Problem } from "../../reference/problem.ts";

/** A page shows each parameter's meaning, and the default of an optional one. */
function checkParameters({ name: method, parameters, file, line }: Declaration): Problem[] {
  return parameters.flatMap(({ name, meaning, optional, fallback }): Problem[] => {
    const report = (lacks: string, expected: string): Problem[] => [
      { file, line, message: `${method}: ${name} has no ${lacks}`, expected, actual: "none" },
    ];
    if (!meaning) return report("meaning", "a @param tag, or TSDoc on the field of an option");
    return optional && !fallback ? report("default", 'a last sentence "Default: …"') : [];
  });
}

/** Holds the library and the pages to one page for each method, and TSDoc on everything. */
export function checkCoverage(content: Content, declarations: Declaration[]): Problem[] {
  const problems: Problem[] = [];
  const paged = pagedDeclarations(declarations);
  const fileByMethod = new Map<string, string>();

  for (const { file, method } of content.addresses) {
    if (method === undefined) continue;
    const earlier = fileByMethod.get(method);
    if (earlier)
      problems.push({ file, line: 1, message: `${method} already has a page: ${earlier}` });
    fileByMethod.set(method, file);
    if (paged.some(({ name }) => name === method)) continue;
    const expected = `a public function or method named ${method}`;
    problems.push({ file, line: 1, message: "page with no method", expected, actual: "none" });
  }
  for (const { name, file, line } of paged) {
    if (fileByMethod.has(name)) continue;
    const expected = `a page for ${name} under content/`;
    problems.push({ file, line, message: "public method with no page", expected, actual: "none" });
  }
  for (const { name, summary, file, line } of declarations) {
    if (!summary) problems.push({ file, line, message: `${name} is public and has no TSDoc` });
  }
  return [...problems, ...paged.flatMap(checkParameters)];
}
