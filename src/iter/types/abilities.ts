/** The ability to yield items from the end too, which `rev` and `nextBack` need. */
export type DoubleEnded = "double-ended";

/** The ability to tell how many items are left, which `len` needs. */
export type ExactSize = "exact-size";

/** The ability to be copied part-way through, which `clone` needs. */
export type Cloneable = "cloneable";

/** Every ability at once: what an iterator over an array or a range has. */
export type AllAbilities = DoubleEnded | ExactSize | Cloneable;

type SizeAsBack<A> = A extends ExactSize ? DoubleEnded : never;

/** `A`, without `DoubleEnded` unless it also has `ExactSize`. */
// The `infer` makes a tooltip list the abilities, and not the name of this type.
export type BackIfSized<A extends AllAbilities> =
  Exclude<A, DoubleEnded> | (A & SizeAsBack<A>) extends infer Kept extends AllAbilities
  ? Kept
  : never;

/** Carries the abilities of an `Iter` in its type. Nothing has this key at run time. */
export declare const ABILITIES: unique symbol;

/** The abilities of an iterator made from `S`. */
export type AbilitiesOf<S> = [S] extends [readonly unknown[] | ArrayBufferView]
  ? AllAbilities
  : [S] extends [string]
    ? DoubleEnded | Cloneable
    : [S] extends [{ readonly [ABILITIES]: (ability: infer A extends AllAbilities) => void }]
      ? A
      : [S] extends [ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>]
        ? ExactSize | Cloneable
        : | ([S] extends [{ next(): unknown; nextBack(): unknown }] ? DoubleEnded : never)
          | ([S] extends [{ next(): unknown; len(): number }] ? ExactSize : never);
