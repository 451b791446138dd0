import jsTokens from "js-tokens-10";

export interface Token {
  text: string;
  type: string;
  /** The white space and comments between the last token and this one. */
  space: string;
  /** The index of the bracket that this token is inside, or -1. */
  parent: number;
  /** The index of the closing bracket, if this token opens one. Otherwise, its own. */
  last: number;
}

const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** Words that need an expression after them, and so end no statement. */
const OPERATOR_WORD = /^(?:await|class|delete|extends|function|in|instanceof|new|typeof|void)$/;

/** The tokens of a script whose brackets match, with just enough grammar to find statements. */
export class Tokens {
  readonly all: Token[] = [];

  constructor(script: string) {
    let space = "";
    let parent = -1;
    for (const { type, value: text } of jsTokens(script)) {
      if (/Space|Comment|LineTerminator/.test(type)) {
        space += text;
        continue;
      }
      const index = this.all.length;
      if (type === "TemplateTail" || /^[)\]}]$/.test(text)) {
        this.at(parent).last = index;
        parent = this.at(parent).parent;
      }
      this.all.push({ text, type, space, parent, last: index });
      if (type === "TemplateHead" || /^[([{]$/.test(text)) parent = index;
      space = "";
    }
  }

  /** Outside the script, it gives an empty token. */
  at(index: number): Token {
    return this.all[index] ?? { text: "", type: "", space: "", parent: -1, last: index };
  }

  is(index: number, text: string): boolean {
    return this.at(index).text === text;
  }

  startsLine(index: number): boolean {
    return LINE_BREAK.test(this.at(index).space);
  }

  /** The tokens of a declaration or expression statement that are in no bracket of its own. */
  simpleStatement(start: number): number[] {
    const indices = [start];
    let last = this.at(start).last;
    while (!this.is(last, ";") && this.continues(last + 1, this.at(start).parent)) {
      indices.push(last + 1);
      last = this.at(last + 1).last;
    }
    return indices;
  }

  /** The index of the last token of the statement that begins at `start`. */
  statementEnd(start: number): number {
    const nextGroupEnd = (after: number): number => this.at(after + 1).last;
    switch (this.at(start).text) {
      case "{":
        return this.at(start).last;
      case "for":
      case "while":
      case "switch":
        return this.statementEnd(nextGroupEnd(this.is(start + 1, "await") ? start + 1 : start) + 1);
      case "if": {
        const end = this.statementEnd(nextGroupEnd(start) + 1);
        return this.is(end + 1, "else") ? this.statementEnd(end + 2) : end;
      }
      case "do": {
        const end = nextGroupEnd(this.statementEnd(start + 1) + 1);
        return this.is(end + 1, ";") ? end + 1 : end;
      }
      case "try": {
        let end = nextGroupEnd(start);
        while (this.is(end + 1, "catch") || this.is(end + 1, "finally")) {
          end = nextGroupEnd(this.is(end + 2, "(") ? nextGroupEnd(end + 1) : end + 1);
        }
        return end;
      }
      default:
        if (this.is(start + 1, ":")) return this.statementEnd(start + 2);
        return this.at(this.simpleStatement(start).at(-1) ?? start).last;
    }
  }

  /** Whether a token goes on with the statement before it, which may have no semicolon. */
  private continues(index: number, parent: number): boolean {
    const [previous, token] = [this.at(index - 1), this.at(index)];
    if (index >= this.all.length || token.parent !== parent) return false;
    if (!this.startsLine(index) || token.text === ";") return true;
    const isProperty = /^\??\.$/.test(this.at(index - 2).text);
    if (!isProperty && /^(?:break|continue|return|yield)$/.test(previous.text)) return false;
    const needsMore =
      previous.type === "Punctuator"
        ? !/^(?:[)\]}]|\+\+|--)$/.test(previous.text)
        : !isProperty && OPERATOR_WORD.test(previous.text);
    if (needsMore) return true;
    // A brace on a line of its own opens a block, unless a function or a class is waiting for one.
    if (token.text === "{") return this.awaitsBody(index - 1);
    return token.type === "Punctuator"
      ? !/^(?:[!~]|\+\+|--)$/.test(token.text)
      : token.type.includes("Template") || /^(?:in|instanceof|extends)$/.test(token.text);
  }

  private awaitsBody(index: number): boolean {
    const { parent } = this.at(index);
    for (let before = index; before > parent; before--) {
      const token = this.at(before);
      if (token.parent !== parent) continue;
      if (token.text === "function" || token.text === "class") return true;
      if (/^[;}=]$/.test(token.text)) break;
    }
    return false;
  }
}
