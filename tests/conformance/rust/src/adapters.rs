use crate::erased::{Boxed, CLONE, Lacks, Probe};
use crate::{call::Call, convert::ToValue, trace::output, value::Value};
use itertools::Itertools;

/// Does something with an adapter before the chain goes on from it.
fn after<I: Iterator, R: ToValue>(mut it: I, act: impl FnOnce(&mut I) -> R) -> I {
    output(act(&mut it));
    it
}

pub fn adapt(it: Boxed, call: &Call) -> Boxed {
    let f = call.callback();
    let n = || call.count(0);
    let other = || call.source(0);
    let test = move |x: &Value| f.test(x);
    let key = move |x: &Value| f.key(x);
    let quiet_key = move |x: &Value| f.quiet_key(x);
    let maybe = move |x: Value| f.maybe(&x);
    let expand = move |x: Value| f.expand(&x);
    let same = move |a: &Value, b: &Value| f.compare(a, b).is_eq();
    let in_order = move |a: &Value, b: &Value| f.compare(a, b).is_le();
    let before = move |a: &Value, b: &Value| f.compare(a, b).is_lt();

    match call.name {
        "filter" => adapter!(it => it.filter(test)),
        "stepBy" => adapter!(it => it.step_by(n())),
        "skip" => adapter!(it => it.skip(n())),
        "skipWhile" => adapter!(it => it.skip_while(test)),
        "take" => adapter!(it => it.take(n())),
        "takeWhile" => adapter!(it => it.take_while(test)),
        "fuse" => adapter!(it => it.fuse()),
        "takeWhileInclusive" => adapter!(it => it.take_while_inclusive(test)),
        "tail" => adapter!(it => it.tail(n())),
        "dedup" => adapter!(it => it.dedup()),
        "dedupBy" => adapter!(it => it.dedup_by(same)),
        "unique" => adapter!(it => it.unique()),
        "uniqueBy" => adapter!(it => it.unique_by(key)),
        "duplicates" => adapter!(it => it.duplicates()),
        "duplicatesBy" => adapter!(it => it.duplicates_by(key)),

        "chain" => adapter!(it, other = other() => it.chain(other)),
        "cycle" => adapter!([4 5 6 7] it => it.cycle()),
        "intersperse" => adapter!(it => Iterator::intersperse(it, call.item(0))),
        "intersperseWith" => adapter!(it => Iterator::intersperse_with(it, move || f.make())),
        "padUsing" => adapter!(it => it.pad_using(n(), move |index| f.map(&index.to_value()))),

        "enumerate" => adapter!(it => it.enumerate()),
        "map" => adapter!(it => it.map(move |x| f.map(&x))),
        "flatten" => adapter!(it => it.map(expand).flatten()),
        "flatMap" => adapter!(it => it.flat_map(expand)),
        "copied" => adapter!(it => it.map(lend_twice).copied()),
        "cloned" => adapter!(it => it.map(lend).cloned()),
        "filterMap" => adapter!(it => it.filter_map(maybe)),
        "mapWhile" => adapter!(it => it.map_while(maybe)),
        "scan" => adapter!(it => it.scan(call.item(0), move |sum, x| f.accumulate(sum, &x))),
        "withPosition" => adapter!(it => it.with_position()),
        "positions" => adapter!(it => it.positions(move |x| f.test(&x))),

        "zip" => adapter!(it, other = other() => it.zip(other)),
        "zipLongest" => adapter!(it, other = other() => it.zip_longest(other)),
        "zipEq" => adapter!(it, other = other() => it.zip_eq(other)),
        "interleave" => adapter!(it, other = other() => it.interleave(other)),
        "merge" => adapter!(it, other = other() => it.merge(other)),
        "mergeBy" => adapter!(it, other = other() => it.merge_by(other, in_order)),
        // The library cannot clone these three, so no chain may ask it to.
        "kmerge" => adapter!(it => it.map(expand).kmerge()).keeping(!CLONE),
        "kmergeBy" => adapter!(it => it.map(expand).kmerge_by(before)).keeping(!CLONE),
        "multiCartesianProduct" => {
            adapter!(it => it.map(expand).multi_cartesian_product()).keeping(!CLONE)
        }
        "cartesianProduct" => adapter!(it => it.cartesian_product(other().needing(CLONE).clone())),
        "combinations" => adapter!(it => it.combinations(n())),
        "combinationsWithReplacement" => adapter!(it => it.combinations_with_replacement(n())),
        "permutations" => adapter!(it => it.permutations(n())),
        "powerset" => adapter!(it => it.powerset()),

        "arrayChunks" => with_size!(n(), N => adapter!(it => it.array_chunks::<N>())),
        // Documented as fused, it is so only after its first window. The library's always is.
        "mapWindows" => with_size!(n(), N => {
            let over = move |window: &[Value; N]| f.map(&window.clone().to_value());
            adapter!(it => it.fuse().map_windows(over))
        }),
        "windows" => match n() {
            1 => adapter!(it => it.tuple_windows::<(_,)>()),
            2 => adapter!(it => it.tuple_windows::<(_, _)>()),
            _ => adapter!(it => it.tuple_windows::<(_, _, _)>()),
        },
        // Both lend their groups. A clone would share the lender's place, so it is no true clone.
        "chunks" => {
            let lender = &*Box::leak(Box::new(it.chunks(n())));
            boxed!(lender.into_iter().map(Vec::from_iter)).keeping(!CLONE)
        }
        "chunkBy" => {
            let lender = &*Box::leak(Box::new(it.chunk_by(key)));
            boxed!(lender.into_iter().map(|(key, run)| (key, run.collect_vec()))).keeping(!CLONE)
        }
        "dedupWithCount" => adapter!(it => it.dedup_with_count()),
        "coalesce" => {
            adapter!(it => it.coalesce(move |a, b| f.try_combine(&a, &b).or(Err((a, b)))))
        }

        "rev" => adapter!([1 3 5 7] it => it.rev()),
        "sorted" => adapter!(it => it.sorted()),
        "sortedBy" => adapter!(it => it.sorted_by(|a, b| f.quiet_compare(a, b))),
        "sortedByKey" => adapter!(it => it.sorted_by_key(quiet_key)),
        "kSmallest" => adapter!(it => it.k_smallest(n())),
        "kSmallestByKey" => adapter!(it => it.k_smallest_by_key(n(), quiet_key)),
        "kLargest" => adapter!(it => it.k_largest(n())),
        "kLargestByKey" => adapter!(it => it.k_largest_by_key(n(), quiet_key)),

        "inspect" => adapter!(it => it.inspect(move |x| drop(f.map(x)))),
        "peekable" => adapter!(it => it.peekable()),
        "peek" => adapter!(it => after(it.peekable(), |it| it.peek().cloned())),
        "nextIf" => adapter!(it => after(it.peekable(), |it| it.next_if(test))),
        "nextIfEq" => adapter!(it => after(it.peekable(), |it| it.next_if_eq(&call.item(0)))),
        "peekingTakeWhile" => {
            adapter!(it => after(it.peekable(), |it| it.peeking_take_while(test).collect_vec()))
        }
        "tee" => adapter!(it => {
            let (ahead, behind) = it.tee();
            output(ahead.take(n()).collect_vec());
            behind
        }),

        name => panic!("no method is named {name}"),
    }
}

fn lend(item: Value) -> &'static Value {
    Box::leak(Box::new(item))
}

/// A `Value` is not `Copy`, but a reference to one is.
fn lend_twice(item: Value) -> &'static &'static Value {
    Box::leak(Box::new(lend(item)))
}
