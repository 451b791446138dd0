import ts from "typescript";
import type { PlainForm } from "./plain-signature.ts";
import {
  type Callable,
  commentOf,
  docOf,
  isOptionalAt,
  type NamedTypes,
  onOneLine,
} from "./syntax.ts";

/** A parameter, or a field of an options object, which is named as in `options.encoding`. */
export interface Parameter {
  name: string;
  type: string;
  /** From its `@param` tag or its own TSDoc. The check refuses an empty one. */
  meaning: string;
  optional: boolean;
  /** What holds when it is left out: the words after "Default:" in its documentation. */
  fallback: string | undefined;
}

function explained(text: string): Pick<Parameter, "meaning" | "fallback"> {
  const [meaning = "", fallback] = text.split(/ ?\bDefault: /);
  return { meaning, fallback: fallback?.replace(/\.$/, "") };
}

function fieldsOf({ name, type }: Parameter, named: NamedTypes): Parameter[] {
  const options = named.get(type);
  if (!options || !ts.isInterfaceDeclaration(options)) return [];
  return options.members.filter(ts.isPropertySignature).map((field) => ({
    name: `${name}.${field.name.getText()}`,
    type: onOneLine(field.type?.getText() ?? "unknown").replace(/ \| undefined$/, ""),
    optional: field.questionToken !== undefined,
    ...explained(docOf(field)),
  }));
}

/** The `@param` tags of a function, which stand on its first overload, by name. */
function parameterTags([first]: Callable[]): Map<string, string> {
  const tags = first ? ts.getJSDocTags(first).filter(ts.isJSDocParameterTag) : [];
  return new Map(tags.map((tag) => [tag.name.getText(), commentOf(tag)]));
}

/** Every parameter that any overload takes, each followed by its fields if it holds options. */
export function parametersOf(
  overloads: Callable[],
  forms: PlainForm[],
  named: NamedTypes,
): Parameter[] {
  const tags = parameterTags(overloads);
  const lists = forms.map(({ parameters }) => parameters);
  const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), []);
  return longest.flatMap(({ name, rest }, index) => {
    const types = new Set(lists.flatMap((list) => list[index]?.type ?? []));
    const parameter = {
      name: rest ? `...${name}` : name,
      type: [...types].join(" | "),
      optional: isOptionalAt(overloads, index),
      ...explained(tags.get(name) ?? ""),
    };
    return [parameter, ...fieldsOf(parameter, named)];
  });
}
