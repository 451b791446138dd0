import type { Method } from "../../reference/catalogue.ts";

export const FAMILY_TABLE = {
  id: "which-to-take",
  title: "Which to take",
  columns: ["Call", "Take it when…"],
};

/** The rows that all the pages of a family share. A method with no family has none. */
export function familyRows(
  { family }: Method,
  methods: Method[],
): { method: Method; when: string }[] {
  return (family?.members ?? []).flatMap(({ name, when }) =>
    methods.filter((method) => method.name === name).map((method) => ({ method, when })),
  );
}
