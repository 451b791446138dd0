import { RESOURCES_CLASS } from "./resources.ts";
import { Tokens } from "./tokens.ts";

const OPEN = `const __resources = new ${RESOURCES_CLASS}(); try {`;

function close(isAsync: boolean): string {
  const release = isAsync ? "await __resources.releaseAsync()" : "__resources.release()";
  return `} catch (error) { __resources.fail(error); } finally { ${release}; }`;
}

/** An assignment takes in just what an initialiser does, so its end need not be marked. */
function hold(isAsync: boolean): string {
  return isAsync ? " __resources.heldAsync =" : " __resources.held =";
}

function declaresAt(tokens: Tokens, index: number): boolean {
  const name = tokens.at(index + 1);
  if (!tokens.is(index, "using") || name.type !== "IdentifierName") return false;
  if (tokens.startsLine(index + 1)) return false;
  // `using in of` and `for (using of of)` are about variables with those names.
  const loops = tokens.is(index + 2, "of") && !/^(?:of|in|instanceof)$/.test(name.text);
  return loops || tokens.is(index + 2, "=");
}

/** The `for` of the loop whose head opens at `head`, or the first of that loop's labels. */
function loopStart(tokens: Tokens, head: number): number {
  let start = head - 1;
  const isLabel = (index: number): boolean =>
    tokens.at(index).type === "IdentifierName" &&
    tokens.is(index + 1, ":") &&
    !tokens.is(index, "default") &&
    !/^(?:case|\.)$/.test(tokens.at(index - 1).text);
  while (isLabel(start - 2)) start -= 2;
  return start;
}

/**
 * Rewrites `using` and `await using` as `const`, inside a `try` that disposes of the values. It
 * takes JavaScript that has been parsed once already. Every line keeps its number.
 */
export function lowerUsing(script: string): string {
  const tokens = new Tokens(script);
  const pieces = tokens.all.map(({ text }) => ({ before: "", text, after: "" }));
  const piece = (index: number): (typeof pieces)[number] =>
    pieces[index] ?? { before: "", text: "", after: "" };
  /** The blocks to wrap, by their opening brace, and whether each must await. */
  const blocks = new Map<number, boolean>();

  const wrap = (first: number, last: number, opening: string, closing: string): void => {
    piece(first).before += opening;
    piece(last).after = closing + piece(last).after;
  };

  tokens.all.forEach(({ parent }, index) => {
    if (!declaresAt(tokens, index)) return;
    const isAsync = tokens.is(index - 1, "await") && !tokens.startsLine(index);
    if (isAsync) piece(index - 1).text = "";
    piece(index).text = "const";
    const head = tokens.at(parent);

    if (tokens.is(index + 2, "of")) {
      const declaration = `const ${piece(index + 1).text} =${hold(isAsync)} __item;`;
      piece(index + 1).text = "__item";
      piece(head.last).after += `{ ${OPEN} ${declaration}`;
      const end = piece(tokens.statementEnd(head.last + 1));
      end.after = `${close(isAsync)} }${end.after}`;
      return;
    }
    for (const each of tokens.simpleStatement(index)) {
      const startsBinding = each === index || tokens.is(each, ",");
      if (startsBinding && tokens.is(each + 2, "=")) piece(each + 2).after = hold(isAsync);
    }
    if (head.text === "(") {
      const end = tokens.statementEnd(head.last + 1);
      wrap(loopStart(tokens, parent), end, `{ ${OPEN} `, `${close(isAsync)} }`);
    } else {
      blocks.set(parent, isAsync || blocks.get(parent) === true);
    }
  });

  // A block is wrapped whole, so that its functions are still hoisted above the declaration.
  for (const [brace, isAsync] of blocks) {
    if (brace >= 0) {
      piece(brace).after += OPEN;
      piece(tokens.at(brace).last).before += close(isAsync);
    } else {
      // "use strict" counts only as the first statement.
      const first = piece(tokens.is(0, '"use strict"') && tokens.is(1, ";") ? 2 : 0);
      first.before = OPEN + first.before;
      piece(pieces.length - 1).after += close(isAsync);
    }
  }
  if (pieces.every(({ text }, index) => tokens.is(index, text))) return script;
  return pieces
    .map(({ before, text, after }, index) => tokens.at(index).space + before + text + after)
    .join("");
}
