//! Highlighting, in the protocol's packed form.

use lsp_types::{Position, SemanticToken, SemanticTokenType, SemanticTokens, SemanticTokensLegend};
use myjs_editing::queries::{Role, highlight_assembly};

use crate::document::{Contents, OpenFile};

const TYPES: [(Role, SemanticTokenType); 10] = [
    (Role::Keyword, SemanticTokenType::KEYWORD),
    (Role::Type, SemanticTokenType::TYPE),
    (Role::Function, SemanticTokenType::FUNCTION),
    (Role::Variable, SemanticTokenType::VARIABLE),
    (Role::Parameter, SemanticTokenType::PARAMETER),
    (Role::Number, SemanticTokenType::NUMBER),
    (Role::String, SemanticTokenType::STRING),
    (Role::Comment, SemanticTokenType::COMMENT),
    (Role::Operator, SemanticTokenType::OPERATOR),
    (Role::Directive, SemanticTokenType::MACRO),
];

pub(crate) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend { token_types: TYPES.map(|(_, ty)| ty).into(), token_modifiers: Vec::new() }
}

pub(crate) fn of(file: &OpenFile) -> Option<SemanticTokens> {
    let source = &file.positions.source;
    let highlights = match &file.contents {
        Contents::Program(program) => program.highlights(),
        Contents::Assembly => highlight_assembly(source),
        Contents::Grammar(_) | Contents::TooLarge => return None,
    };
    let (mut data, mut previous, types) = (Vec::new(), Position::default(), TYPES);
    for (span, role) in highlights {
        let token_type = types.iter().take_while(|(known, _)| *known != role).count() as u32;
        // Few editors take a token of several lines, as a comment may be.
        for line in source.line_of(span.start())..=source.line_of(span.end()) {
            let line = source.lines().range(source.text(), line);
            let piece = span.start().max(line.start)..span.end().min(line.end);
            if piece.is_empty() {
                continue;
            }
            let range = file.positions.range(piece.into());
            let delta_line = range.start.line - previous.line;
            data.push(SemanticToken {
                delta_line,
                delta_start: range.start.character - if delta_line == 0 { previous.character } else { 0 },
                length: range.end.character - range.start.character,
                token_type,
                token_modifiers_bitset: 0,
            });
            previous = range.start;
        }
    }
    Some(SemanticTokens { result_id: None, data })
}
