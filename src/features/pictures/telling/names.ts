import { type Cell, itemsOf, type Row } from "../model.ts";
import { code, listed, ordinal } from "../words.ts";

export function plainName(cell: Cell): string {
  if (cell.bare) return "more";
  return cell.state?.value === "ended" ? "a signal that it has ended" : code(cell.text);
}

/** Everything in a row, in order. */
export function contents({ cells }: Row): string {
  const shown = cells.filter(({ bare, text }) => !bare || text === "…");
  return listed(shown.map(plainName)) || "empty";
}

/** Some of a row's items. Equal ones are told apart, as in "3 (third item)". */
export function namesOf(cells: Cell[], row: Row): string {
  const names = cells.flatMap((cell) => {
    const equals = itemsOf(row).filter(({ text }) => text === cell.text);
    const name = plainName(cell);
    if (equals.length < 2) return name;
    if (equals.every((equal) => cells.includes(equal))) {
      const howMany = equals.length === 2 ? "twice" : `${equals.length} times`;
      return cell === equals[0] ? `${name} (${howMany})` : [];
    }
    return `${name} (${ordinal(itemsOf(row).indexOf(cell) + 1)} item)`;
  });
  return listed(names);
}

/** A short name for some items, if they are the whole row. */
export function wholeRow(cells: Cell[], row: Row): string | undefined {
  const isEndless = row.cells.some(({ bare, text }) => bare && text === "…");
  if (cells.length < 2 || isEndless || cells.length < itemsOf(row).length) return undefined;
  return cells.length === 2 ? "both items" : `all ${cells.length} items`;
}
