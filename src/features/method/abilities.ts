import type { Declaration } from "../../reference/declarations.ts";
import type { Ability, Behaviour, Condition } from "./behaviour.ts";

/** Each ability as the end of "It…", with and without, and the word that stands in for the first. */
const PHRASES: Record<Ability, { has: string; lacks: string; verb: string }> = {
  "double-ended": {
    has: "can be read from its end",
    lacks: "cannot be read from its end",
    verb: "can",
  },
  "exact-size": { has: "knows its length", lacks: "does not know its length", verb: "does" },
  cloneable: { has: "can be cloned", lacks: "cannot be cloned", verb: "can" },
};

const all = new Intl.ListFormat("en-GB", { type: "conjunction" });
const either = new Intl.ListFormat("en-GB", { type: "disjunction" });

function needsInWords({ receivers }: Declaration, needs: Ability[]): string {
  if (receivers.length === 0 && needs.length === 0)
    return "No special ability: any iterator will do.";
  const type = either.format(receivers.map((receiver) => `\`${receiver}\``)) || "iterator";
  const abilities = all.format(needs.map((ability) => PHRASES[ability].has));
  return `An ${type}${abilities && ` that ${abilities}`}.`;
}

function keptInWords({ ability, given = [], ofBoth }: Condition, source: string): string {
  const { has, verb } = PHRASES[ability];
  const condition = given.length > 1 ? all.format(given.map((each) => PHRASES[each].has)) : verb;
  return `The result ${has} if ${ofBoth ? "each input" : source} ${condition}.`;
}

function inOneSentence(conditions: Condition[], form: "has" | "lacks"): string[] {
  const phrases = conditions.map(({ ability }) => PHRASES[ability][form]);
  return phrases.length > 0 ? [`The result ${all.format(phrases)}.`] : [];
}

/** A label, and its sentences. */
export type Note = [label: string, lines: string[]];

/** What a method needs of its iterator, and what the one that it returns can do. */
export function abilitiesInWords(declaration: Declaration, { needs, keeps }: Behaviour): Note[] {
  const isMethod = declaration.foundIn === "Iter";
  const takesSequence = declaration.parameters.some(({ type }) => type.startsWith("Iterable"));
  // `flatten` and its like hand on only what the sequences inside have too.
  const opensItems = !takesSequence && declaration.signatures.join().includes("AbilitiesOf");
  const source = opensItems ? "its input, and each inner sequence," : "its input";

  const always = keeps.filter(({ given }) => given?.length === 0);
  const never = keeps.filter(({ given }) => !given);
  const kept = keeps.filter(({ given }) => given?.length);
  const notes: Note[] = [
    ["Needs", isMethod ? [needsInWords(declaration, needs)] : []],
    ["Keeps", kept.map((condition) => keptInWords(condition, source))],
    [isMethod ? "Gains" : "Has", inOneSentence(always, "has")],
    [isMethod ? "Loses" : "Lacks", inOneSentence(never, "lacks")],
  ];
  return notes.filter(([, lines]) => lines.length > 0);
}
