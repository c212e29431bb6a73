//! The Spanish of the page of phases. It goes into HTML as it is.

use crate::messages::PageText;

pub(in crate::messages) fn page_text(text: &PageText) -> String {
    use PageText::*;
    let words = match text {
        Hint => {
            "Señala cualquier elemento para ver sus correspondencias, o usa ← y → en el código fuente. Haz clic para fijarlo; Esc lo suelta."
        }
        Theme => "Claro u oscuro",
        Source => "Código fuente",
        Tokens => "Tokens",
        Symbols => "Tablas de símbolos",
        Assembly => "Ensamblador",
        Tree => "Árbol sintáctico",
        Diagnostics => "Errores y avisos",
        Compact => "ocultar reglas unitarias, aplanar listas",
        UnfoldMore => "Desplegar más",
        UnfoldAll => "Desplegar todo",
        FoldAll => "Plegar todo",
        ZoomIn => "Acercar",
        ZoomOut => "Alejar",
        Fit => "Ajustar",
        SaveSvg => "Guardar como SVG",
        Enlarge => "Ampliar",
        Restore => "Restaurar",
        LanguageTag => "es",
    };
    words.into()
}
