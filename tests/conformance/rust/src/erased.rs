//! One boxed iterator type, so that chains are put together at run time.
//!
//! The box passes on `next`, `next_back` and `size_hint` only. That switches off the shortcuts
//! (`nth`, `fold`, random access) that one adapter takes through another, which Rust does not
//! promise, and leaves the plain stepping that it does.
use crate::{convert::ToValue, trace, value::Value};
use std::marker::PhantomData;

pub const BACK: u8 = 1;
pub const SIZED: u8 = 2;
pub const CLONE: u8 = 4;

/// A larger lower bound is what arithmetic has left of `usize::MAX`.
const ENDLESS: usize = 1 << 20;

/// `TRAITS` is what the compiler believes, and `abilities` is what the chain really has.
pub struct Boxed<const TRAITS: u8 = 7> {
    steps: Box<dyn Steps>,
    pub abilities: u8,
}

impl Boxed {
    pub fn new<I>(it: I, back: Option<Back<I>>, copy: Option<Copier<I>>, abilities: u8) -> Self
    where
        I: Iterator<Item: ToValue> + 'static,
    {
        Boxed { steps: Box::new(Erased { it, back, copy }), abilities }
    }

    pub fn needing(&mut self, abilities: u8) -> &mut Self {
        if self.abilities & abilities != abilities {
            trace::give_up("it would not compile");
        }
        self
    }

    pub fn keeping(self, abilities: u8) -> Self {
        Boxed { abilities: self.abilities & abilities, ..self }
    }
}

impl<const TRAITS: u8> Iterator for Boxed<TRAITS> {
    type Item = Value;

    fn next(&mut self) -> Option<Value> {
        trace::count_step();
        self.steps.front()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (low, high) = self.steps.hint();
        if low > ENDLESS { (usize::MAX, None) } else { (low, high) }
    }
}

macro_rules! implement {
    ($trait:ident for $($traits:literal)*: $body:tt) => { $(impl $trait for Boxed<$traits> $body)* };
}

implement!(DoubleEndedIterator for 1 3 5 7: {
    fn next_back(&mut self) -> Option<Value> {
        trace::count_step();
        self.steps.back()
    }
});
implement!(ExactSizeIterator for 2 3 6 7: {});
implement!(Clone for 4 5 6 7: {
    fn clone(&self) -> Self {
        Boxed { steps: self.steps.copy(), abilities: self.abilities }
    }
});

trait Steps {
    fn front(&mut self) -> Option<Value>;
    fn back(&mut self) -> Option<Value>;
    fn hint(&self) -> (usize, Option<usize>);
    fn copy(&self) -> Box<dyn Steps>;
}

type Back<I> = fn(&mut I) -> Option<<I as Iterator>::Item>;
type Copier<I> = fn(&I) -> I;

struct Erased<I: Iterator> {
    it: I,
    back: Option<Back<I>>,
    copy: Option<Copier<I>>,
}

impl<I: Iterator<Item: ToValue> + 'static> Steps for Erased<I> {
    fn front(&mut self) -> Option<Value> {
        self.it.next().map(ToValue::to_value)
    }

    fn back(&mut self) -> Option<Value> {
        self.back.expect("a back end")(&mut self.it).map(ToValue::to_value)
    }

    fn hint(&self) -> (usize, Option<usize>) {
        self.it.size_hint()
    }

    fn copy(&self) -> Box<dyn Steps> {
        Box::new(Erased { it: self.copy.expect("a clone")(&self.it), ..*self })
    }
}

/// Asks rustc which traits a type has: an inherent method wins only where its bound holds.
pub struct Probe<I>(PhantomData<I>);

impl<I> Probe<I> {
    pub fn of(_: &I) -> Self {
        Probe(PhantomData)
    }

    pub fn of_result<A, B>(_: impl FnOnce(A, B) -> I) -> Self {
        Probe(PhantomData)
    }
}

impl<I: DoubleEndedIterator> Probe<I> {
    pub fn back(&self) -> Option<Back<I>> {
        Some(I::next_back)
    }

    pub fn back_bit(&self) -> u8 {
        BACK
    }
}

impl<I: ExactSizeIterator> Probe<I> {
    pub fn sized_bit(&self) -> u8 {
        SIZED
    }
}

impl<I: Clone> Probe<I> {
    pub fn copy(&self) -> Option<Copier<I>> {
        Some(I::clone)
    }

    pub fn clone_bit(&self) -> u8 {
        CLONE
    }
}

#[rustfmt::skip]
pub trait Lacks<I: Iterator> {
    fn back(&self) -> Option<Back<I>> { None }
    fn copy(&self) -> Option<Copier<I>> { None }
    fn back_bit(&self) -> u8 { 0 }
    fn sized_bit(&self) -> u8 { 0 }
    fn clone_bit(&self) -> u8 { 0 }
}

impl<I: Iterator> Lacks<I> for Probe<I> {}

macro_rules! abilities {
    ($probe:expr) => {{
        let probe = $probe;
        probe.back_bit() | probe.sized_bit() | probe.clone_bit()
    }};
}

macro_rules! boxed {
    ($it:expr) => {{
        let it = $it;
        let probe = Probe::of(&it);
        Boxed::new(it, probe.back(), probe.copy(), abilities!(probe))
    }};
}

/// Boxes an adapter, with the traits that rustc gives it over inputs as able as the real ones.
macro_rules! adapter {
    ($it:ident => $adapted:expr) => {
        adapter!([0 1 2 3 4 5 6 7] $it => $adapted)
    };
    ($it:ident, $other:ident = $source:expr => $adapted:expr) => {{
        let $other = $source;
        adapter!(@ [0 1 2 3 4 5 6 7] $it.abilities & $other.abilities, $it, $other => $adapted)
    }};
    ($inputs:tt $it:ident => $adapted:expr) => {
        adapter!(@ $inputs $it.abilities, $it, _unused => $adapted)
    };
    (@ [$($traits:literal)*] $actual:expr, $it:ident, $other:ident => $adapted:expr) => {{
        let abilities = match $actual {
            $($traits => abilities!(Probe::of_result(
                |$it: Boxed<$traits>, $other: Boxed<$traits>| $adapted
            )),)*
            _ => crate::trace::give_up("it would not compile"),
        };
        boxed!($adapted).keeping(abilities)
    }};
}
