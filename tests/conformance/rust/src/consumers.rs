use crate::erased::{BACK, Boxed, CLONE, SIZED};
use crate::{call::Call, convert::ToValue, value::Value};
use itertools::Itertools;

/// A `match` whose arms each have a type of their own.
macro_rules! results {
    ($name:expr, { $($method:literal => $result:expr,)* }) => {
        match $name {
            $($method => Some($result.to_value()),)*
            _ => None,
        }
    };
}

/// Runs a consumer or a step on a borrowed iterator. `None` means that the call is neither.
pub fn consume(it: &mut Boxed, call: &Call) -> Option<Value> {
    let f = call.callback();
    let n = || call.count(0);
    let other = || call.source(0);
    let test = |x: Value| f.test(&x);
    let test_lent = |x: &Value| f.test(x);
    let key = |x: Value| f.key(&x);
    let key_lent = |x: &Value| f.key(x);
    let compare = |a: &Value, b: &Value| f.compare(a, b);
    let combine = |a: Value, b: Value| f.combine(&a, &b);
    let try_combine = |a: Value, b: Value| f.try_combine(&a, &b);
    let number = |x: Value| f.map(&x).weight();

    results!(call.name, {
        "next" => it.next(),
        "nextBack" => it.needing(BACK).next_back(),
        "nextChunk" => with_size!(n(), N => it.next_chunk::<N>().map_err(Vec::from_iter).to_value()),
        "advanceBy" => it.advance_by(n()),
        "advanceBackBy" => it.needing(BACK).advance_back_by(n()),
        "sizeHint" => ("hint", it.size_hint().0, it.size_hint().1),
        "len" => it.needing(SIZED).len(),
        "isEmpty" => it.needing(SIZED).is_empty(),
        "clone" => it.needing(CLONE).clone().take(n()).collect_vec(),

        "last" => it.last(),
        "nth" => it.nth(n()),
        "nthBack" => it.needing(BACK).nth_back(n()),
        // Rust's error lends the rest of the iterator; the library's holds the items that it read.
        "exactlyOne" => it.fuse().exactly_one().map_err(|seen| seen.take(2).collect_vec()),
        "atMostOne" => it.at_most_one().map_err(|seen| seen.take(2).collect_vec()),

        "find" => it.find(test_lent),
        "rfind" => it.needing(BACK).rfind(test_lent),
        "findMap" => it.find_map(|x| f.maybe(&x)),
        "tryFind" => it.try_find(|x| f.try_test(x)),
        "position" => it.position(test),
        "rposition" => it.needing(BACK | SIZED).rposition(test),
        "contains" => it.contains(&call.item(0)),
        "positionMax" => it.position_max(),
        "positionMaxByKey" => it.position_max_by_key(key),
        "positionMin" => it.position_min(),
        "positionMinByKey" => it.position_min_by_key(key),

        "all" => it.all(test),
        "any" => it.any(test),
        "isSorted" => it.is_sorted(),
        "isSortedBy" => it.is_sorted_by(|a, b| compare(a, b).is_le()),
        "isSortedByKey" => it.is_sorted_by_key(key),
        "isPartitioned" => it.is_partitioned(test),
        "allEqual" => it.all_equal(),
        "allUnique" => it.all_unique(),

        "fold" => it.fold(call.item(0), combine),
        "rfold" => it.needing(BACK).rfold(call.item(0), combine),
        "reduce" => it.reduce(combine),
        "tryFold" => it.try_fold(call.item(0), try_combine),
        "tryRfold" => it.needing(BACK).try_rfold(call.item(0), try_combine),
        "tryReduce" => it.try_reduce(try_combine),
        "foldWhile" => it.fold_while(call.item(0), |a, b| f.combine_while(&a, &b)),
        "count" => it.count(),
        "sum" => it.map(number).sum::<i64>(),
        "product" => it.map(number).product::<i64>(),
        "max" => it.max(),
        "maxBy" => it.max_by(compare),
        "maxByKey" => it.max_by_key(key_lent),
        "min" => it.min(),
        "minBy" => it.min_by(compare),
        "minByKey" => it.min_by_key(key_lent),
        "minmax" => it.minmax(),
        "minmaxByKey" => it.minmax_by_key(key_lent),
        "collect" => it.collect::<Vec<_>>(),
        "tryCollect" => Iterator::try_collect::<Vec<_>>(&mut it.map(|x| f.attempt(&x))),
        "collectInto" => it.collect_into(&mut call.items(0)).clone(),
        "unzip" => it.map(|x| f.pair(&x)).unzip::<_, _, Vec<_>, Vec<_>>(),
        "partition" => it.partition::<Vec<_>, _>(test_lent),
        "partitionMap" => it.partition_map::<Vec<_>, Vec<_>, _, _, _>(|x| f.either(&x)),
        "join" => it.map(number).join(call.text(0)),
        "counts" => it.counts(),
        "countsBy" => it.counts_by(key),
        "intoGroupMap" => it.map(|x| f.pair(&x)).into_group_map(),
        "intoGroupMapBy" => it.into_group_map_by(key_lent),

        "cmp" => it.cmp(other()),
        "cmpBy" => it.cmp_by(other(), |a, b| compare(&a, &b)),
        "partialCmp" => it.partial_cmp(other()),
        "partialCmpBy" => it.partial_cmp_by(other(), |a, b| f.partial_compare(&a, &b)),
        "eq" => it.eq(other()),
        "eqBy" => it.eq_by(other(), |a, b| compare(&a, &b).is_eq()),
        "ne" => it.ne(other()),
        "lt" => it.lt(other()),
        "le" => it.le(other()),
        "gt" => it.gt(other()),
        "ge" => it.ge(other()),

        "forEach" => it.for_each(|x| drop(f.map(&x))),
        "tryForEach" => it.try_for_each(|x| f.attempt(&x).map(drop)),
        "partitionInPlace" => {
            let mut items = it.collect_vec();
            (items.iter_mut().partition_in_place(test_lent), items)
        },
    })
}
