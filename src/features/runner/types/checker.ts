import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "typescript";
import {
  type Checker,
  type Description,
  LIBRARY_FOLDER,
  type Project,
  type TypeFault,
} from "./protocol.ts";

const FILE = "/code.ts";
/** TypeScript ranks a suggestion by a text. Those before this one are the code's own, or members. */
const GLOBAL_RANK = "15";

interface Parts {
  displayParts?: ts.SymbolDisplayPart[];
  documentation?: ts.SymbolDisplayPart[];
}

function descriptionOf({ displayParts, documentation }: Parts): Description {
  const [summary = ""] = ts.displayPartsToString(documentation).split(/\n\s*\n/);
  const type = ts.displayPartsToString(displayParts).replace(/\nimport \w+$/, "");
  return { type: type.replace(/\n\s*/g, " "), docs: summary.replace(/\s+/g, " ") };
}

/** The library's advice is the name of a missing property (see `Needs`), deep among the reasons. */
function wordsOf(
  text: ts.Diagnostic["messageText"],
): Pick<TypeFault, "message" | "advice" | "reasons"> {
  const [message = "", ...rest] = ts.flattenDiagnosticMessageText(text, "\n").split("\n");
  const reasons = rest.map((line) => line.trim()).join("\n");
  const need = /^Property '"(needs [^"]+)"' is missing/m.exec(reasons)?.[1];
  return { message, advice: need ? `This ${need}.` : "", reasons };
}

function isFromLibrary({ symbol }: ts.CompletionEntry): boolean {
  const [declaration] = symbol?.declarations ?? [];
  return declaration?.getSourceFile().fileName.startsWith(LIBRARY_FOLDER) ?? false;
}

/** TypeScript's language service over one file, which each question replaces. */
export function createChecker({ options, files }: Project): Checker {
  const system = createSystem(new Map([...files, [FILE, "\n"]]));
  const environment = createVirtualTypeScriptEnvironment(system, [FILE], ts, options);
  const serviceFor = (code: string): ts.LanguageService => {
    // The virtual file system takes an empty file for a missing one.
    const text = code || "\n";
    if (system.readFile(FILE) !== text) environment.createFile(FILE, text);
    return environment.languageService;
  };

  return {
    faults(code) {
      const service = serviceFor(code);
      const syntax = service.getSyntacticDiagnostics(FILE);
      // After a slip of syntax, most of what the types say is a consequence of it.
      const found: ts.Diagnostic[] =
        syntax.length > 0 ? syntax : service.getSemanticDiagnostics(FILE);
      return found
        .map(({ start = 0, length = 0, code: number, messageText }) => ({
          from: Math.min(start, code.length),
          to: Math.min(start + length, code.length),
          line: code.slice(0, start).split("\n").length,
          code: number,
          ...wordsOf(messageText),
        }))
        .sort((a, b) => a.from - b.from);
    },
    describe(code, at) {
      const info = serviceFor(code).getQuickInfoAtPosition(FILE, at);
      if (!info) return undefined;
      const { start, length } = info.textSpan;
      return { ...descriptionOf(info), from: start, to: start + length };
    },
    suggest(code, at) {
      const found = serviceFor(code).getCompletionsAtPosition(FILE, at, { includeSymbol: true });
      if (!found) return undefined;
      const names = found.entries
        .filter(
          ({ kind, kindModifiers }) =>
            kind !== ts.ScriptElementKind.warning && !kindModifiers?.includes("deprecated"),
        )
        .map((entry) => ({
          name: entry.name,
          isLibrary: isFromLibrary(entry),
          isNear: entry.sortText < GLOBAL_RANK,
        }));
      return { isMember: found.isMemberCompletion, names };
    },
    describeSuggestion(code, at, name) {
      const none = undefined;
      const details = serviceFor(code).getCompletionEntryDetails(
        FILE,
        at,
        name,
        none,
        none,
        none,
        none,
      );
      return details && descriptionOf(details);
    },
  };
}
