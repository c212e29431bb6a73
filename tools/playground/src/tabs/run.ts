// The first tab: the program, its assembly, the machine and the console.

import { EditorState } from "@codemirror/state";
import { placeholder } from "@codemirror/view";

import type { Breakpoints, Code, Move } from "../../../module/requests";
import { box, button, element, panel } from "../dom";
import { Editor } from "../editor/editor";
import { breakpointLines, clearBreakpoints, markCurrentLine, stepping } from "../editor/stepping";
import { download, opener, withExtension } from "../files";
import { type Messages, language, messages } from "../messages";
import { Console } from "../run/console";
import { MachineView } from "../run/machine";
import { Runner } from "../run/runner";
import { store } from "../store";
import { coalesced, compiler } from "../thread";
import { programOf, withProgram } from "../work";

const MOVES: Record<keyof Messages["moves"], Move> = {
    backToBreakpoint: { direction: "backward", motion: "continue" },
    lineBack: { direction: "backward", motion: "step" },
    instructionBack: { direction: "backward", motion: "instruction" },
    instruction: { direction: "forward", motion: "instruction" },
    line: { direction: "forward", motion: "step" },
    lineOver: { direction: "forward", motion: "next" },
    onToBreakpoint: { direction: "forward", motion: "continue" },
};

export function runTab(): HTMLElement {
    const [program, assembly] = [programEditor(), assemblyEditor()];
    const [programConsole, machine] = [new Console(), new MachineView()];
    machine.clear();
    const runner = new Runner(programConsole, (picture) => {
        if (picture) machine.draw(picture);
        else machine.clear();
        const frame = picture?.state === "halted" ? undefined : picture?.frames.shown[0];
        markCurrentLine(program.view, store.work.assembly === null ? (frame?.sourceLine ?? null) : null);
        markCurrentLine(assembly.view, frame?.assemblyLine ?? null);
    });
    // A run is of the program as it was. An editor may not be changed in the middle of its own update.
    store.watch(["program", "assembly", "dialect"], () => {
        queueMicrotask(() => {
            runner.end();
        });
    });

    const breakpoints = (): Breakpoints => ({
        sourceBreakpoints: store.work.assembly === null ? breakpointLines(program.view.state) : [],
        assemblyBreakpoints: breakpointLines(assembly.view.state),
    });
    const move = (chosen: Move) =>
        runner.isStepping
            ? runner.move(chosen, breakpoints())
            : runner.startWith(codeToRun(), chosen, breakpoints());
    const run = () => {
        const hasBreakpoints = Object.values(breakpoints()).flat().length > 0;
        return hasBreakpoints
            ? runner.startStepping(codeToRun(), [[MOVES.onToBreakpoint, breakpoints()]])
            : runner.run(codeToRun());
    };
    const moveButtons = (Object.keys(MOVES) as (keyof typeof MOVES)[]).map((id) => {
        const [text = "", title] = messages.moves[id];
        return button(text, () => move(MOVES[id]), { id, title, ariaLabel: title });
    });
    const toolbar = box(
        "toolbar",
        button(messages.run, run, { id: "run", className: "primary", title: messages.runKeys }),
        button(
            messages.stop,
            () => {
                runner.stop();
            },
            { id: "stop" },
        ),
        box("moves", ...moveButtons),
    );
    const tab = box(
        "run-tab",
        toolbar,
        programPanel(program),
        assemblyPanel(assembly),
        machine.element,
        programConsole.element,
    );
    const runOnShortcut = (event: KeyboardEvent) => {
        if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || !tab.checkVisibility()) return;
        event.preventDefault();
        void run();
    };
    addEventListener("keydown", runOnShortcut, { capture: true });
    return tab;
}

function codeToRun(): Code {
    const { name, assembly } = store.work;
    return assembly === null
        ? { source: programOf(store.work) }
        : { assembly: { name: withExtension(name, "asm"), text: assembly } };
}

function programEditor(): Editor {
    const comments = EditorState.languageData.of(() => [
        { commentTokens: { block: { open: "/*", close: "*/" } } },
    ]);
    const editor = new Editor(
        "myjs",
        messages.program,
        (program) => {
            store.change({ program });
        },
        [stepping, comments],
    );
    store.watch(["program"], () => {
        editor.show(store.work.program, clearBreakpoints.of(true));
    });
    return editor;
}

function assemblyEditor(): Editor {
    const editor = new Editor(
        "myjs-assembly",
        messages.assembly,
        (assembly) => {
            store.change({ assembly });
        },
        [stepping, placeholder(messages.noAssembly)],
    );
    const show = (text: string) => {
        editor.show(text, clearBreakpoints.of(true));
    };
    const compile = coalesced(async () => {
        const { text } = await compiler.ask("emit", {
            program: programOf(store.work),
            product: "asm",
            language,
        });
        if (store.work.assembly === null) show(text);
    });
    store.watch(["program", "name", "dialect", "assembly"], () => {
        if (store.work.assembly === null) compile();
        else show(store.work.assembly);
    });
    return editor;
}

function programPanel(editor: Editor): HTMLElement {
    const name = element("span", { className: "hint name" });
    store.watch(["name"], () => {
        name.textContent = store.work.name;
    });
    const open = opener(editor.element, (text, file) => {
        store.replace(
            /\.asm$/i.test(file) ? { assembly: text } : withProgram(file, text),
            messages.opened(file),
        );
    });
    const save = button(messages.save, () => {
        download(store.work.name, store.work.program);
    });
    return panel(
        "program",
        messages.program,
        [name, open, save, button(messages.format, () => editor.format())],
        editor.element,
    );
}

function assemblyPanel(editor: Editor): HTMLElement {
    const edited = box(
        "notice",
        element("span", {}, messages.editedAssembly),
        button(messages.compileAgain, () => {
            store.change({ assembly: null });
        }),
    );
    store.watch(["assembly"], () => {
        edited.hidden = store.work.assembly === null;
    });
    const open = opener(editor.element, (assembly, file) => {
        store.replace({ assembly }, messages.opened(file));
    });
    const save = button(messages.save, () => {
        download(withExtension(store.work.name, "asm"), editor.view.state.doc.toString());
    });
    return panel("assembly", messages.assembly, [open, save], edited, editor.element);
}
