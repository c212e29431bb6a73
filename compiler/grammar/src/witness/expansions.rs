//! The shortest way to each place where a top-down parser expands a nonterminal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::Input;
use crate::sets::Rest;
use crate::{Grammar, Nonterminal, Sentence, Sets, ShortestYields, Symbol, Terminal};

/// A nonterminal in the right side of a production.
struct Place {
    /// Its position among all the places of the grammar.
    number: usize,
    inner: Nonterminal,
    /// A shortest yield of what stands before it.
    before: Sentence,
    rest: Rest,
}

/// How good an input is. The length decides. The rest only picks among equals: the one that repeated passes over the productions
/// would find first. Any would be right, but users keep our output, so the pick must stay the same.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    length: u64,
    pass: usize,
    next_place: usize,
}

#[derive(Clone, Default)]
struct Arrival {
    cost: Cost,
    input: Rc<Sentence>,
}

impl Arrival {
    /// Goes on to the nonterminal at `place`, and says whether that is the best way there yet.
    fn improves(&self, place: &Place, arrivals: &mut [Option<Arrival>]) -> bool {
        let cost = Cost {
            length: self.cost.length.saturating_add(place.before.length),
            pass: self.cost.pass + usize::from(place.number < self.cost.next_place),
            next_place: place.number + 1,
        };
        let best = &mut arrivals[place.inner.0];
        let is_better = best.as_ref().is_none_or(|best| cost < best.cost);
        if is_better {
            *best = Some(Arrival { cost, input: Rc::new(self.input.then(&place.before)) });
        }
        is_better
    }
}

/// Finds, for each nonterminal, a shortest input after which a top-down parser must expand it.
pub(crate) struct Expansions {
    axiom: Nonterminal,
    /// For each nonterminal, the places in its productions that have a yield before them.
    places: Vec<Vec<Place>>,
    anywhere: Vec<Option<Arrival>>,
}

impl Expansions {
    pub(crate) fn new(grammar: &Grammar, sets: &Sets, yields: &ShortestYields) -> Self {
        let mut places: Vec<Vec<Place>> = grammar.nonterminal_ids().map(|_| Vec::new()).collect();
        let mut number = 0;
        for production in &grammar.productions {
            let mut before = Sentence::default();
            for (&symbol, rest) in production.right.iter().zip(sets.rests(grammar, production)) {
                if let Symbol::Nonterminal(inner) = symbol {
                    places[production.left.0].push(Place { number, inner, before: before.clone(), rest });
                    number += 1;
                }
                let Some(step) = yields.of_symbol(symbol) else { break };
                before = before.then(step);
            }
        }
        let mut anywhere = vec![None; places.len()];
        anywhere[grammar.start.0] = Some(Arrival::default());
        spread(&mut anywhere, &places, |_| true);
        Self { axiom: grammar.start, places, anywhere }
    }

    /// With a `follower`, only those places count where that terminal can come after the nonterminal.
    pub(crate) fn inputs(&self, follower: Option<Terminal>) -> Vec<Input> {
        let arrivals = follower.map_or_else(|| self.anywhere.clone(), |follower| self.followed_by(follower));
        arrivals.into_iter().map(|arrival| Some(arrival?.input)).collect()
    }

    fn followed_by(&self, follower: Terminal) -> Vec<Option<Arrival>> {
        let mut arrivals = vec![None; self.places.len()];
        arrivals[self.axiom.0] = (follower == Terminal::END).then(Arrival::default);
        for (outer, places) in self.anywhere.iter().zip(&self.places) {
            let Some(outer) = outer else { continue };
            for place in places.iter().filter(|place| place.rest.first.contains(follower)) {
                outer.improves(place, &mut arrivals);
            }
        }
        spread(&mut arrivals, &self.places, |place| place.rest.is_nullable);
        arrivals
    }
}

/// Dijkstra's search, from the nonterminals that have an arrival and through the places that are open.
fn spread(arrivals: &mut [Option<Arrival>], places: &[Vec<Place>], is_open: impl Fn(&Place) -> bool) {
    let entry =
        |arrivals: &[Option<Arrival>], name: usize| Some(Reverse((arrivals[name].as_ref()?.cost, name)));
    let mut nearest: BinaryHeap<_> = (0..arrivals.len()).filter_map(|name| entry(arrivals, name)).collect();
    while let Some(Reverse((cost, name))) = nearest.pop() {
        let Some(outer) = arrivals[name].clone().filter(|arrival| arrival.cost == cost) else { continue };
        for place in places[name].iter().filter(|place| is_open(place)) {
            if outer.improves(place, arrivals) {
                nearest.extend(entry(arrivals, place.inner.0));
            }
        }
    }
}
