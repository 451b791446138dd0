import ts from "typescript";
import { plainTypes } from "./plain-type.ts";
import {
  type Callable,
  isOptionalAt,
  isReceiver,
  type NamedTypes,
  writtenParameters,
} from "./syntax.ts";

/** One way to call a function, with plain types. */
export interface PlainForm {
  /** The type of the iterator that it must be called on, if not any will do. */
  receiver: string | undefined;
  parameters: { name: string; type: string; optional: boolean; rest: boolean }[];
  result: string;
}

/** It narrows the type through a guard, or works it out from a built-in class. The call is the same. */
function onlyRefinesTypes(overload: Callable): boolean {
  return (
    /\bBuiltInTarget\b/.test(overload.getText()) ||
    overload.parameters.some(
      ({ type }) => type && ts.isFunctionTypeNode(type) && ts.isTypePredicateNode(type.type),
    )
  );
}

function formOf(overload: Callable, named: NamedTypes): PlainForm {
  const plain = plainTypes(overload, named);
  const receiver = overload.parameters.find(isReceiver)?.type;
  return {
    receiver: receiver && plain(receiver),
    parameters: writtenParameters(overload).map(({ name, type, dotDotDotToken }, index) => ({
      name: name.getText(),
      type: type ? plain(type) : "unknown",
      optional: isOptionalAt([overload], index),
      rest: dotDotDotToken !== undefined,
    })),
    result: overload.type ? plain(overload.type) : "void",
  };
}

/** Makes one form of two that give the same, by making the longer one's parameters optional. */
function merged(shorter: PlainForm, longer: PlainForm): PlainForm {
  const parameters = longer.parameters.map((parameter, index) => ({
    ...parameter,
    optional: shorter.parameters[index]?.optional ?? true,
  }));
  return { ...longer, parameters };
}

/** The ways to call a function that differ for a caller, and not only for the compiler. Most have one. */
export function plainForms(overloads: Callable[], named: NamedTypes): PlainForm[] {
  const all = overloads
    .filter((overload) => !onlyRefinesTypes(overload))
    .map((overload) => formOf(overload, named));
  // What takes any iterable takes an array or a Map too.
  const general = all.filter(({ parameters }) => parameters[0]?.type.includes("Iterable<"));

  const byResult = new Map<string, PlainForm>();
  for (const form of general.length > 0 ? general : all) {
    const key = `${form.result} ${form.parameters[0]?.type ?? ""}`;
    const earlier = byResult.get(key);
    byResult.set(key, earlier ? merged(earlier, form) : form);
  }
  return [...byResult.values()];
}

export function plainSignature(name: string, { parameters, result }: PlainForm): string {
  const list = parameters.map(
    (each) => `${each.rest ? "..." : ""}${each.name}${each.optional ? "?" : ""}: ${each.type}`,
  );
  return `${name}(${list.join(", ")}): ${result}`;
}
