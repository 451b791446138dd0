/** An element as data, for what both the build and the browser draw. A string is always text. */
export interface Markup {
  name: string;
  attributes: [name: string, value: string][];
  children: (Markup | string)[];
}

type Child = Markup | string | undefined | Child[];

function flattened(children: Child[]): (Markup | string)[] {
  return children.flatMap((child) => (Array.isArray(child) ? flattened(child) : (child ?? [])));
}

/** An attribute or a child that is `undefined` is left out. */
export function tag(
  name: string,
  attributes: Record<string, string | number | undefined>,
  ...children: Child[]
): Markup {
  return {
    name,
    attributes: Object.entries(attributes).flatMap(([key, value]): Markup["attributes"] =>
      value === undefined ? [] : [[key, String(value)]],
    ),
    children: flattened(children),
  };
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** For the build. `client/markup-node.ts` is its counterpart in the browser. */
export function toHtml(markup: Markup | string): string {
  if (typeof markup === "string") return escaped(markup);
  const { name, attributes, children } = markup;
  const pairs = attributes.map(
    ([key, value]) => ` ${key}="${escaped(value).replaceAll('"', "&quot;")}"`,
  );
  return `<${name}${pairs.join("")}>${children.map(toHtml).join("")}</${name}>`;
}
