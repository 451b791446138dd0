import type { CompilerOptions } from "typescript";

export const LIBRARY_FOLDER = "/src/iter/";

/** All that the checker needs besides the reader's code. */
export interface Project {
  options: CompilerOptions;
  files: [path: string, text: string][];
}

interface Span {
  from: number;
  to: number;
}

export interface TypeFault extends Span {
  line: number;
  /** TypeScript's number for it. */
  code: number;
  message: string;
  /** What the library says to do, where the error is about an ability that an iterator lacks. */
  advice: string;
  /** The steps by which TypeScript came to the message, one to a line. */
  reasons: string;
}

export interface Description {
  type: string;
  /** Prose, in which backticks mark code. */
  docs: string;
}

interface Suggestions {
  isMember: boolean;
  /** `isNear` is for a name from the reader's code, as against a global. */
  names: { name: string; isLibrary: boolean; isNear: boolean }[];
}

/** What the worker can be asked. Each question brings the whole code, so no answer is out of step. */
export interface Checker {
  faults(code: string): TypeFault[];
  describe(code: string, at: number): (Description & Span) | undefined;
  suggest(code: string, at: number): Suggestions | undefined;
  describeSuggestion(code: string, at: number, name: string): Description | undefined;
}

export type Ask = <Name extends keyof Checker>(
  name: Name,
  ...args: Parameters<Checker[Name]>
) => Promise<ReturnType<Checker[Name]>>;

export interface Question {
  name: keyof Checker;
  args: unknown[];
}

/** Answers come in the order of the questions. */
export type Answer = { value: unknown } | { failed: true };
