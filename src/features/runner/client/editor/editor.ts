import type { Ask, TypeFault } from "../../types/protocol.ts";

/** An editor's way to TypeScript. */
export interface Types {
  ask: Ask;
  /** Hears the errors in the code after each pause in writing. */
  onFaults: (faults: TypeFault[]) => void;
}

export interface EditorOptions {
  parent: HTMLElement;
  code: string;
  numbered?: boolean;
  onChange: (code: string) => void;
  onRun: () => void;
}

export interface Editor {
  focus: () => void;
  /** Selects some of the code, and takes the focus. */
  select: (from: number, to: number) => void;
  useTypes: (types: Types) => void;
  /** Changes the code as an edit would, so that it can be undone. */
  replace: (code: string) => void;
  /** Shows other code, with no history that could bring the earlier code into it. */
  startAfresh: (code: string) => void;
}
