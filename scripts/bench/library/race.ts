import { type ChildProcess, fork } from "node:child_process";
import { compile } from "../compile.ts";
import { median } from "../median-time.ts";
import { CONTESTANTS, type Name } from "./contestants.ts";
import type { Outcome } from "./player.ts";
import { WORKLOADS } from "./workloads.ts";

/** Each round has fresh processes, because the engine optimises differently from run to run. */
const ROUNDS = 5;
const TURNS_A_ROUND = 3;

export const TURNS = ROUNDS * TURNS_A_ROUND;
export const NAMES = Object.keys(CONTESTANTS) as Name[];
export const TITLES = Object.keys(WORKLOADS);

/** A contestant's time in milliseconds for each workload, in the order of `TITLES`. */
export type Times = (name: Name) => number[];

interface Turn extends Outcome {
  name: Name;
  title: string;
}

function reply(name: Name, player: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`The process for ${name} stopped.`));
    player.once("exit", died).once("message", (message) => {
      player.off("exit", died);
      resolve(message);
    });
  });
}

/** Turns are short and go workload by workload, so that a slow spell falls on everyone alike. */
async function playRound(program: string): Promise<Turn[]> {
  const players = new Map<Name, ChildProcess>();
  const turns: Turn[] = [];
  try {
    for (const name of NAMES) {
      const player = fork(program, [name], { execArgv: [] });
      players.set(name, player);
      await reply(name, player);
    }
    for (const title of Array<string[]>(TURNS_A_ROUND).fill(TITLES).flat()) {
      for (const [name, player] of players) {
        player.send(title);
        turns.push({ name, title, ...((await reply(name, player)) as Outcome) });
      }
    }
  } finally {
    for (const player of players.values()) player.kill();
  }
  return turns;
}

function checkAnswers(turns: Turn[]): void {
  for (const { name, title, answer } of turns) {
    const expected = turns.find((turn) => turn.name === "Plain loop" && turn.title === title);
    if (answer !== expected?.answer) throw new Error(`${title}: ${name} gives a wrong result.`);
  }
}

export async function race(): Promise<Times> {
  const program = await compile("library/player.ts");
  const turns: Turn[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Round ${round} of ${ROUNDS}`);
    turns.push(...(await playRound(program)));
    checkAnswers(turns);
  }
  return (name) =>
    TITLES.map((title) => {
      const own = turns.filter((turn) => turn.name === name && turn.title === title);
      return median(own.map((turn) => turn.milliseconds));
    });
}
