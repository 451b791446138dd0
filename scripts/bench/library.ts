import type { Name } from "./library/contestants.ts";
import { NAMES, race, type Times, TITLES, TURNS } from "./library/race.ts";
import { machine, printTable } from "./report.ts";

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function report(times: Times): void {
  const ratios = (slower: Name, faster: Name): number[] =>
    times(slower).map((time, at) => time / (times(faster)[at] ?? NaN));
  const factor = (ratio: number): string => `${ratio.toFixed(2)}×`;

  console.log(`Milliseconds a run, the median of ${TURNS} turns (${machine()}):\n`);
  printTable(
    ["Contestant", ...TITLES],
    NAMES.map((name) => [name, ...times(name).map((time) => String(Number(time.toPrecision(3))))]),
  );

  console.log("Each rival's time over Iterwise's. Above 1, Iterwise is faster:\n");
  const rivals = NAMES.filter((name) => !name.startsWith("Iterwise") && name !== "Plain loop");
  printTable(
    ["Rival", "Geometric mean", "Workloads that Iterwise loses"],
    rivals.map((name) => {
      const leads = ratios(name, "Iterwise");
      const lost = leads.flatMap((lead, at) => (lead < 1 ? `${TITLES[at]} (${factor(lead)})` : []));
      return [name, factor(geometricMean(leads)), lost.join("; ") || "none"];
    }),
  );

  console.log("The time of the first over that of the second:\n");
  const comparisons: [Name, Name][] = [
    ["Iterwise", "Plain loop"],
    ["Iterwise, compiled", "Plain loop"],
    ["Iterwise", "Iterwise, compiled"],
  ];
  printTable(
    ["Times", ...TITLES],
    comparisons.map((pair) => [pair.join(" / "), ...ratios(...pair).map(factor)]),
  );
}

/** Races the library against a plain loop, the built-in methods and six other libraries. */
export async function benchLibrary(): Promise<void> {
  report(await race());
}
