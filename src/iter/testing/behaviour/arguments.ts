import { attemptCall, explain, type Failure, type Thrown } from "./attempt.ts";
import type { Subject } from "./subject.ts";

interface Refusal extends Failure {
  /** The name that the message gives: a parameter, or a field of an options object. */
  parameter: string;
  wanted: string;
  value: unknown;
}

const COMPLAINT = /^\w+: (.+?) must be (.+), got /;
const either = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** A plausible slip makes a better sample than a missing argument does. */
const isMissing = ([value]: unknown[]) => value === undefined || value === null;

function refusals({ name, parameters, setUp }: Subject): Refusal[] {
  const { it, args } = setUp();
  return parameters.flatMap(([parameterName, { refuses }], index) =>
    refuses
      .toSorted((a, b) => Number(isMissing(a)) - Number(isMissing(b)))
      .map(([value]): Refusal => {
        const call = () => it[name](...args.with(index, value));
        const found = explain(name, `${parameterName} is bad`, attemptCall(call));
        const [, parameter, wanted] = COMPLAINT.exec(found.message) ?? [];
        if (!parameter || !wanted)
          throw new Error(`"${found.message}" does not say what it wants.`);
        return { ...found, parameter, wanted, value };
      }),
  );
}

function subjectOf(parameters: string[]): string {
  if (parameters[0]?.startsWith("sources[")) return "A source";
  return either.format(parameters.map((parameter) => `\`${parameter}\``));
}

function inWords(group: Refusal[], all: Refusal[]): string {
  const { kind, parameter, wanted } = group[0]!;
  if (parameter === "each option") {
    return `The name of an option is not ${wanted.replace(/\w{3,}/g, "`$&`")}`;
  }
  const subject = subjectOf([...new Set(group.map((each) => each.parameter))]);
  if (wanted === "above or below 0") return `${subject} is 0`;
  // The right type with a wrong value is a RangeError, which leaves the TypeError only the type.
  const outOfRange = all.find((each) => each.wanted === wanted && each.kind === "RangeError");
  if (kind === "TypeError" && outOfRange) return `${subject} is not a ${typeof outOfRange.value}`;
  return `${subject} is not ${wanted.replace(/\{.*\}|"[^"]*"/g, "`$&`")}`;
}

/** Calls a method with each bad argument of its row, and gives one line for each complaint. */
export function badArguments(subject: Subject): Thrown[] {
  // A limit that comes from the sample's data means nothing on a page. `OWN_ERRORS` words it.
  const all = refusals(subject).filter(({ wanted }) => !/^at most \d/.test(wanted));
  const groups = Map.groupBy(all, ({ kind, wanted }) => `${kind} ${wanted}`);
  return [...groups.values()].map((group) => {
    const { kind, message, late } = group[0]!;
    return { kind, message, late, when: inWords(group, all) };
  });
}
