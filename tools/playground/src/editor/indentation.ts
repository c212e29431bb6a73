// A new line is indented as the last one is, one level more after `{`, and one less at `}`.

import { indentOnInput, indentService, indentUnit } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";

export const indentation: Extension = [
    indentUnit.of("    "),
    indentOnInput(),
    EditorState.languageData.of(() => [{ indentOnInput: /^\s*\}$/ }]),
    indentService.of((context, offset) => {
        const line = context.lineAt(offset, 1);
        let above = context.lineAt(
            context.simulatedBreak === offset ? offset : Math.max(0, line.from - 1),
            -1,
        );
        while (above.text.trim() === "" && above.from > 0) above = context.lineAt(above.from - 1, -1);
        const levels =
            Number(above.text.trimEnd().endsWith("{")) - Number(line.text.trimStart().startsWith("}"));
        return Math.max(0, context.lineIndent(above.from, -1) + levels * context.unit);
    }),
];
