//! Messages about a whole compilation, about its dialect, and from `--strict`.

use myjs_diagnostics::spanish::{counted, listed};

use super::title;
use crate::dialect::Dialect;
use crate::messages::{Addition, Detection, General};

pub(in crate::messages) fn general(message: &General) -> String {
    use General::*;
    match message {
        SourceTooLarge { mebibytes } => {
            format!("el fichero ocupa más de {mebibytes} MiB, el límite para el código fuente")
        }
        UnknownDialect => "ese dialecto no existe".into(),
        AssemblyAsSource => "esto es ensamblador, no código fuente".into(),
        RunItWithTheVm => "ejecútalo con `myvm`".into(),
        MoreWarnings { shown } => format!("solo se muestran los {shown} primeros avisos"),
        MoreErrors { shown } => {
            format!("el análisis se ha detenido tras {shown} errores; el fichero tiene más")
        }
        DidYouMean(word) => format!("¿querías decir {word}?"),
        Use(text) => format!("usa `{text}`"),
        NotInMyJs(text) => format!("en MyJS no existe {text}"),
        OtherEditionsKeyword { written, editions, here } => match &editions[..] {
            [edition] => format!("{written} es de {}; en esta se escribe `{here}`", title(edition)),
            _ => format!(
                "{written} es de las ediciones de {}; en esta se escribe `{here}`",
                listed(editions, "y")
            ),
        },
    }
}

pub(in crate::messages) fn detection(message: &Detection) -> String {
    use Detection::*;
    match message {
        OnLittleEvidence(dialect) => {
            format!("este fichero se ha leído según {}, con pocos indicios", title(dialect))
        }
        ThisPointDecided => "este único indicio ha decidido la edición".into(),
        NotPinned(dialect) => {
            format!("este fichero se ha leído según {}, sin que nada fije ese dialecto", title(dialect))
        }
        NotMyJs => "así se escribe en esa edición, pero no en MyJS".into(),
        ByComment(dialect) => {
            format!("este fichero se ha leído según {}, debido a este comentario", title(dialect))
        }
        ByVariable(dialect) => {
            format!("este fichero se ha leído según {}, debido a la variable MYJS_DIALECT", title(dialect))
        }
        ByExtension(dialect) => {
            format!("este fichero se ha leído según {}, debido a su extensión", title(dialect))
        }
        ByItsStart(dialect) => format!("este fichero se ha leído según {}, por cómo empieza", title(dialect)),
        ByScore { dialect, points, myjs_points } => format!(
            "este fichero se ha leído según {}: tiene {} de ese dialecto, y {myjs_points} de MyJS",
            title(dialect),
            counted(*points, "construcción", "construcciones")
        ),
        OneOfThem => "esta es una de ellas".into(),
        IfYouMeantMyJs { written, in_myjs } => format!(
            "si querías usar {}, escribe `{in_myjs}` en lugar de `{written}`",
            title(&Dialect::default())
        ),
        HowToChoose => format!(
            "el lenguaje se elige con `--dialect`; `--dialect myjs` es {}",
            title(&Dialect::default())
        ),

        NoSuchDialect(name) => format!("no hay ningún dialecto llamado {name}"),
        CommentIsIgnored => "así que este comentario no fija nada".into(),
        KnownDialects(dialects) => format!("los dialectos son myjs, {}", listed(dialects, "y")),

        LaterTiny => {
            "esto parece el Tiny de un curso posterior, y este compilador solo tiene el de 2018".into()
        }
        NotInTiny2018(word) => format!("en el Tiny de 2018 no existe {word}"),
        WhatTiny2018Has => {
            "en él las variables se declaran con `num` y `bool`, y tras el `&&` solo hay asignaciones".into()
        }
    }
}

pub(in crate::messages) fn addition(message: &Addition) -> String {
    use Addition::*;
    match message {
        RefusedByStrict => "se rechaza debido a `--strict`".into(),

        ElseIf => "el lenguaje de la asignatura no tiene `else if`".into(),
        PutInnerIfInBraces => "pon el `if` interior entre llaves".into(),
        BranchWithoutBraces => "el lenguaje de la asignatura no admite ramas sin llaves en un `if` con `else`".into(),
        PutItInBraces => "ponla entre llaves".into(),

        DeclarationInFor { keyword } => format!("el lenguaje de la asignatura no admite `{keyword}` dentro de un `for`"),
        DeclareBeforeTheLoop => "declara la variable antes del bucle".into(),
        DeclareCounterOnce => "si un bucle anterior tiene el mismo contador, decláralo una sola vez y aquí solo asígnale un valor".into(),

        SeveralNames { keyword } => format!("el lenguaje de la asignatura no admite `{keyword}` con varias variables"),
        DeclareEachName => "declara cada variable por separado".into(),
        DeclareEachNameBeforeTheLoop => "lleva la declaración antes del bucle, y declara cada variable por separado".into(),

        LargeFloat { largest } => format!("el lenguaje de la asignatura no admite constantes reales mayores que {largest}.0"),
        WriteAsProduct => "escríbela como un producto".into(),
    }
}
