//! From a table of operators to an unambiguous grammar of expressions.

use crate::Grammar;

/// Where an operator stands, and whether it chains.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Fixity {
    InfixLeft,
    InfixRight,
    InfixNone,
    Prefix { repeats: bool },
    Postfix { repeats: bool },
}

/// A row of the table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operator<'a> {
    /// A higher level binds more tightly.
    pub level: u32,
    /// How it is applied.
    pub fixity: Fixity,
    /// Its terminal.
    pub symbol: &'a str,
}

/// Why a table has no unambiguous grammar. The numbers are indices into the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperatorError {
    /// On one level, the first grows to the left and the second to the right, or the reverse.
    MixedGrowth(usize, usize),
    /// They have one symbol, and a parser would meet both in the same place.
    SameSymbol(usize, usize),
    /// Its symbol is one of the grammar's own.
    Reserved(usize),
}

impl Fixity {
    /// Whether its own level may stand on its left, and on its right.
    fn growth(self) -> (bool, bool) {
        (
            matches!(self, Fixity::InfixLeft | Fixity::Postfix { repeats: true }),
            matches!(self, Fixity::InfixRight | Fixity::Prefix { repeats: true }),
        )
    }

    fn is_prefix(self) -> bool {
        matches!(self, Fixity::Prefix { .. })
    }
}

/// One nonterminal for each level, `E0` the loosest, and a last one for `id` and parentheses.
pub fn expression_grammar(operators: &[Operator<'_>]) -> Result<Grammar, OperatorError> {
    let mut levels: Vec<u32> = operators.iter().map(|operator| operator.level).collect();
    levels.sort_unstable();
    levels.dedup();
    let names: Vec<String> = (0..=levels.len()).map(|index| format!("E{index}")).collect();
    check(operators, &names)?;

    let mut productions = Vec::new();
    for (&level, pair) in levels.iter().zip(names.windows(2)) {
        let (own, tighter) = (pair[0].as_str(), pair[1].as_str());
        for operator in operators.iter().filter(|operator| operator.level == level) {
            let (grows_left, grows_right) = operator.fixity.growth();
            let left = (!operator.fixity.is_prefix()).then_some(if grows_left { own } else { tighter });
            let right = (!matches!(operator.fixity, Fixity::Postfix { .. })).then_some(if grows_right {
                own
            } else {
                tighter
            });
            productions.push((own, [left, Some(operator.symbol), right].into_iter().flatten().collect()));
        }
        productions.push((own, vec![tighter]));
    }
    let operand = names[levels.len()].as_str();
    productions.extend([(operand, vec!["id"]), (operand, vec!["(", &names[0], ")"])]);
    Ok(Grammar::from_named_productions(&productions))
}

fn check(operators: &[Operator<'_>], names: &[String]) -> Result<(), OperatorError> {
    for (later, second) in operators.iter().enumerate() {
        if ["id", "(", ")", "$", "lambda", "λ"].contains(&second.symbol)
            || names.iter().any(|name| name == second.symbol)
        {
            return Err(OperatorError::Reserved(later));
        }
        for (earlier, first) in operators[..later].iter().enumerate() {
            let ((first_left, first_right), (second_left, second_right)) =
                (first.fixity.growth(), second.fixity.growth());
            if first.level == second.level && (first_left && second_right || first_right && second_left) {
                return Err(OperatorError::MixedGrowth(earlier, later));
            }
            if first.symbol == second.symbol && first.fixity.is_prefix() == second.fixity.is_prefix() {
                return Err(OperatorError::SameSymbol(earlier, later));
            }
        }
    }
    Ok(())
}
