import { Enumerate } from "../adapters/enumerate.ts";
import { Flatten } from "../adapters/flatten.ts";
import { Scan } from "../adapters/scan.ts";
import { Skip } from "../adapters/skip.ts";
import { SkipWhile } from "../adapters/skip-while.ts";
import { Stage } from "../adapters/stage.ts";
import { Take } from "../adapters/take.ts";
import { TakeWhile } from "../adapters/take-while.ts";
import { Zip } from "../adapters/zip.ts";
import type { Source } from "../core/source.ts";
import { ArraySource } from "../sources/indexed.ts";
import { KeyedSource } from "../sources/keyed.ts";
import { Range, SteppedRange } from "../sources/range.ts";
import { ADAPTERS, type Link, type Piece, SOURCES } from "./pieces.ts";

// Brackets reach a class's private fields, and keep their types.

/** Keeps a loop small enough to optimise. The stages before these are read as one source. */
const MOST_LINKS = 24;

/** An adapter's links, the last first, and the source that it reads. */
type Opened = [links: Link[], source: Source<unknown>];

/** A subclass with a `pull` of its own, as `zipEq` has, does not do what its parent's piece does. */
function pullsAs<S extends Source<unknown>>(
  source: Source<unknown>,
  Class: { prototype: S },
): source is S {
  return source.pull === Class.prototype.pull;
}

function isBetweenSequences(flatten: Flatten<unknown>): boolean {
  const inArray = flatten["index"] < flatten["items"].length;
  return !(inArray || flatten["front"] || flatten["back"] || flatten["ended"]);
}

function open(state: Source<unknown>): Opened | undefined {
  const only = (piece: Piece, callback?: Link["callback"]): Link[] => [{ piece, state, callback }];
  if (pullsAs(state, Stage)) {
    const { keeps, f, source } = state as Stage<unknown>;
    const mapping = f ? only(ADAPTERS.map, f) : [];
    return [keeps ? [...mapping, ...only(ADAPTERS.filter, keeps)] : mapping, source];
  }
  if (pullsAs(state, Enumerate)) return [only(ADAPTERS.enumerate), state["source"]];
  if (pullsAs(state, Scan)) return [only(ADAPTERS.scan, state["f"]), state["source"]];
  if (pullsAs(state, SkipWhile)) return [only(ADAPTERS.skipWhile, state["f"]), state["source"]];
  if (pullsAs(state, Zip)) return [only(ADAPTERS.zip), state["left"]];
  // These read an item before they look at their state, so they must be in need of one.
  if (pullsAs(state, Take) && state["remaining"] > 0) {
    return [only(ADAPTERS.take), state["source"]];
  }
  if (pullsAs(state, TakeWhile) && !state["ended"]) {
    return [only(ADAPTERS.takeWhile, state["f"]), state["source"]];
  }
  if (pullsAs(state, Flatten) && isBetweenSequences(state)) {
    return [only(ADAPTERS.flatten), state["source"]];
  }
  return undefined;
}

function pieceToRead(source: Source<unknown>): Piece {
  if (pullsAs(source, ArraySource)) return SOURCES.array;
  if (source instanceof Range || source instanceof SteppedRange) return SOURCES.range;
  return pullsAs(source, KeyedSource) ? SOURCES.keyed : SOURCES.any;
}

/**
 * Takes a chain apart, from its last adapter to its source. Call it just before the first read: a
 * `skip` does its skipping here, by whatever shortcut its source has, and then needs no link.
 */
export function linksOf(chain: Source<unknown>): Link[] {
  const links: Link[] = [];
  let source = chain;
  while (links.length < MOST_LINKS) {
    if (pullsAs(source, Skip)) {
      if (!source.start()) return [{ piece: SOURCES.ended }];
      source = source["source"];
      continue;
    }
    const opened = open(source);
    if (!opened) break;
    links.push(...opened[0]);
    source = opened[1];
  }
  return [...links, { piece: pieceToRead(source), state: source }];
}
