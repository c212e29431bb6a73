//! Mistakes that are common enough to be recognised, and to have a message of their own.
//!
//! Each function here proposes a repair if the tokens look a certain way. It wins only if the parse then goes on.

mod bodies;
mod declarations;
mod keywords;
mod punctuation;

use super::repair::Repair;
use super::site::ErrorSite;

pub(super) fn at(site: &ErrorSite<'_>) -> Vec<Repair> {
    let nearby = (site.first..=site.error).rev();
    let mut repairs: Vec<Repair> = nearby
        .flat_map(|at| [keywords::meant_as_keyword(site, at), keywords::keyword_as_name(site, at)])
        .flatten()
        .collect();
    repairs.extend(
        [punctuation::broken_operator(site), punctuation::several_instructions(site)].into_iter().flatten(),
    );
    if site.dialect.edition().is_some() {
        let recognisers = [
            declarations::swapped_order,
            declarations::type_after_colon,
            declarations::missing_keyword,
            declarations::untyped_variable,
            declarations::name_in_two_words,
            declarations::untyped_parameter,
            declarations::missing_result,
            declarations::missing_parameter_list,
            declarations::empty_parameter_list,
            declarations::spelt_out_void,
            punctuation::missing_semicolon,
            punctuation::comma_for_semicolon,
            punctuation::spare_semicolon,
            punctuation::trailing_comma,
            punctuation::assignment_in_condition,
            punctuation::decimal_comma,
            punctuation::half_a_comment_mark,
            punctuation::comment_for_division,
            bodies::semicolon_for_a_body,
            bodies::colon_for_a_body,
            bodies::missing_braces,
            bodies::missing_parentheses,
        ];
        repairs.extend(recognisers.iter().filter_map(|recognise| recognise(site)));
    }
    repairs
}
