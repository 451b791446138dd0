import type { Declaration } from "../../reference/declarations.ts";
import { abilitiesInWords, type Note } from "./abilities.ts";
import type { Behaviour } from "./behaviour.ts";

/** What stands behind the plain signature, for the reader who asks. */
export interface SignatureDetails {
  /** Says what is inside. Empty if nothing is. */
  title: string;
  /** The declared overloads, unless the plain signature has said the same. */
  overloads: string[];
  /** Its abilities, and then the types that it names. */
  notes: Note[];
}

function topicOf(labels: string[]): string | undefined {
  if (labels.length === 0) return undefined;
  if (!labels.includes("Needs")) return "what the result can do";
  return labels.length > 1 ? "what it needs and keeps" : "what it needs";
}

export function signatureDetails(declaration: Declaration, behaviour: Behaviour): SignatureDetails {
  const { signatures, plainSignatures, namedTypes } = declaration;
  const overloads = signatures.join() === plainSignatures.join() ? [] : signatures;
  const abilities = abilitiesInWords(declaration, behaviour);
  const hasTypes = overloads.length + namedTypes.length > 0;
  const title = [hasTypes && "full types", topicOf(abilities.map(([label]) => label))]
    .filter(Boolean)
    .join(", and ");
  return {
    title: title.charAt(0).toUpperCase() + title.slice(1),
    overloads,
    notes: [
      ...abilities,
      ...namedTypes.map(({ name, meaning }): Note => [`\`${name}\``, [meaning]]),
    ],
  };
}
