//! The order in which to sweep a graph so that facts settle in few passes.

/// The nodes `0..count`, in an order in which only an edge that closes a cycle leads backwards.
pub(crate) fn reverse_postorder<Successors: Iterator<Item = usize>>(
    count: usize,
    successors: impl Fn(usize) -> Successors,
) -> Vec<usize> {
    let (mut order, mut is_seen, mut path) = (Vec::new(), vec![false; count], Vec::new());
    for root in 0..count {
        if !std::mem::replace(&mut is_seen[root], true) {
            path.push((root, successors(root)));
        }
        while let Some((node, onward)) = path.last_mut() {
            if let Some(next) = onward.find(|&next| !std::mem::replace(&mut is_seen[next], true)) {
                path.push((next, successors(next)));
            } else {
                order.push(*node);
                path.pop();
            }
        }
    }
    order.reverse();
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_cycle_leads_backwards() {
        let edges: [&[usize]; 5] = [&[1, 3], &[], &[1, 3], &[2], &[0]];
        assert_eq!(reverse_postorder(5, |node| edges[node].iter().copied()), [4, 0, 3, 2, 1]);
    }
}
