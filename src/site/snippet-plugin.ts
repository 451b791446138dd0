import { defineMdastPlugin } from "satteri";

/** Hands each fenced block to the `Snippet` component, with its source and options intact. */
export const snippetPlugin = defineMdastPlugin({
  name: "snippet",
  code(node, context) {
    const props = { code: node.value, language: node.lang ?? "text", meta: node.meta ?? "" };
    context.replaceNode(node, {
      type: "mdxJsxFlowElement",
      name: "Snippet",
      attributes: Object.entries(props).map(([name, value]) => ({
        type: "mdxJsxAttribute",
        name,
        // JSX would fold the line breaks of a plain attribute.
        value: { type: "mdxJsxAttributeValueExpression", value: JSON.stringify(value) },
      })),
      children: [],
    });
  },
});
