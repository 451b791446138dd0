import type { RunEvent } from "../../snippets/evaluate.ts";
import { MOST_DATA } from "./limits.ts";

/** Everything that the worker says to the page. */
export type WorkerMessage =
  RunEvent | { kind: "data"; json: string } | { kind: "started" | "finished" | "overflowed" };

/** Copies out a well-formed message. Code from a stranger runs where it came from. */
export function readMessage(data: unknown): WorkerMessage | undefined {
  const { kind, text, line, json } = Object(data) as Record<string, unknown>;
  if (kind === "started" || kind === "finished" || kind === "overflowed") return { kind };
  if (kind === "data" && typeof json === "string" && json.length <= MOST_DATA)
    return { kind, json };
  if ((kind !== "print" && kind !== "throw") || typeof text !== "string") return undefined;
  return { kind, text, line: Number.isSafeInteger(line) ? Number(line) : undefined };
}
