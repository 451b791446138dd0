import { describe } from "./arguments.ts";
import { isObject, sourceTextOf } from "./built-ins.ts";
import type { Callback } from "./callbacks.ts";
import { takesOnly } from "./parameters.ts";

// JavaScript drops an extra argument without a word, so `max((p) => p.age)` or `zip(a, b)` would
// answer another question than the one asked. Each is honoured where its meaning is plain, and
// otherwise refused. The types offer none of them.

type Method = (this: Methods, ...args: unknown[]) => unknown;
type Methods = Record<string, Method | undefined>;

/** Extra arguments that ask for what the method does anyway. */
const NEEDLESS: Record<string, unknown> = {
  contains: 0,
  enumerate: 0,
  find: 0,
  flatten: 1,
  position: 0,
  product: 1,
  sorted: "asc",
  sortedByKey: "asc",
  sum: 0,
  tee: 2,
  windows: 1,
};

/** What to write instead. The first pattern that fits the method's name applies. */
const ADVICE: [methods: RegExp, advice: string][] = [
  [/^(count|exactlyOne|atMostOne|isEmpty|len)$/, "To test the items, call filter() first."],
  [/^last$/, "To test the items, call filter() first. For several items, use tail(n)."],
  [
    /^(sum|product|mean|median|all.+|unzip|join|collect)$/,
    "To change the items, call map() first.",
  ],
  [
    /^sorted/,
    "For several keys or another direction, write sortedByKey((item) => [item.a, descending(item.b)]).",
  ],
  [
    /^(m(ax|in)|unique|dedup|duplicates|counts)/,
    "To compare by a property, pass (item) => item.name to the method that takes a key.",
  ],
  [
    /^(chain|iter|intoIter|asyncIter|once)$/,
    "To put sequences together, write a.chain(b).chain(c). To change the items, use map().",
  ],
  [/^zip/, "For three sequences, use multizip(a, b, c). To change the pairs, use map()."],
  [/^cartesianProduct$/, "For three sequences, write iter([a, b, c]).multiCartesianProduct()."],
  [/^(take|skip|find|position|contains)$/, "To start at a later item, call skip(n) first."],
  [/^enumerate$/, "To count from 1, write rangeFrom(1).zip(items)."],
  [/^(windows|chunks)$/, "For a step, add stepBy(n). To fill a short list, call padUsing() first."],
  [/^(repeat|cycle|fromFn|successors|r?split)/, "For a limit, add take(n)."],
  [/^intoGroupMapBy$/, "To choose the values too, map() to [key, value] and use intoGroupMap()."],
  [/^peek$/, "To look further ahead, use peekNth(n)."],
];

function rejectExtra(method: string, count: number, extra: unknown, advice?: string): never {
  advice ??= ADVICE.find(([methods]) => methods.test(method))?.[1] ?? "Leave it out.";
  const takes = ["no argument", "one argument"][count] ?? `${count} arguments`;
  throw new TypeError(`${method}: it takes ${takes}, but also got ${describe(extra)}. ${advice}`);
}

function callWithExtras(
  it: Methods,
  name: string,
  method: Method,
  args: unknown[],
  advice?: string,
): unknown {
  if (/^(try|tree)?reduce$/i.test(name)) {
    throw new TypeError(
      `${name}: for a starting value, use ${name === "tryReduce" ? "tryFold" : "fold"}().`,
    );
  }
  const declared = args.slice(0, method.length);
  const extras = args.slice(method.length).filter((extra) => extra !== undefined && extra !== null);
  const [extra] = extras;
  if (extras.every((each) => each === NEEDLESS[name])) return method.apply(it, declared);
  if (extras.length > 1) rejectExtra(name, method.length, extra, advice);

  // `sorted(compare)` is `sortedBy`, and `max(key)` is `maxByKey`.
  if (typeof extra === "function") {
    const twin =
      (takesOnly(1, extra as Callback) ? it[`${name}ByKey`] : undefined) ?? it[`${name}By`];
    if (twin) return twin.call(it, ...declared, extra);
  }
  // An array's methods take a `this` for their callback.
  const [f] = declared;
  if (
    typeof f === "function" &&
    /^(map|filter|r?find|r?position|flatMap|forEach|a(ll|ny))$/.test(name)
  ) {
    if (typeof extra === "object") {
      return method.call(it, /\bthis\b|\[native/.test(sourceTextOf(f)) ? f.bind(extra) : f);
    }
  }
  // An array's `flat` takes a depth.
  if (name === "flatten" && typeof extra === "number" && extra > 1) {
    const opened = method.call(it) as Methods;
    return opened.flatMap?.((item: unknown) => [item].flat((extra - 1) as 1));
  }
  return rejectExtra(name, method.length, extra, advice);
}

/**
 * Puts a guard before each of these methods. None may give a parameter a default value.
 * `advice` is for a class whose methods only share their names with those of `Iter`.
 */
export function heedExtraArguments(prototype: object, names: string[], advice?: string): void {
  const methods = prototype as Record<string, Method>;
  for (const name of names.filter((each) => each !== "constructor")) {
    const method = methods[name] as Method;
    const { length } = method;
    const guarded: Method = function (...args) {
      return args.length > length
        ? callWithExtras(this, name, method, args, advice)
        : method.apply(this, args);
    };
    methods[name] = Object.defineProperties(guarded, {
      name: { value: name },
      length: { value: length },
    });
  }
}

/** Whether a function was called as `array.map(f)` calls it: with an item, its index and the array. */
export function isArrayCallback(args: ArrayLike<unknown>): boolean {
  if (args.length < 3) return false;
  const [item, index, collection] = Array.from(args).slice(-3);
  return isObject(collection) && Object.is(Reflect.get(collection, index as string), item);
}

/** The guard for a constructor, which may well be passed as a callback: `texts.flatMap(chars)`. */
export function checkNoExtras(name: string, args: ArrayLike<unknown>, count: number): void {
  if (args.length <= count || args[count] === undefined || isArrayCallback(args)) return;
  // `Array.from` and the iterator helpers pass only an index. To `repeat`, it would be a count.
  const isIndex =
    args.length === 2 && typeof args[1] === "number" && !/^(repeat|fromFn)/.test(name);
  if (!isIndex) rejectExtra(name, count, args[count]);
}
