// Runs a program at full speed, or a move at a time.

import type { Breakpoints, Code, Move, Picture, Request, Stepped } from "../../../module/requests";
import { language } from "../messages";
import { Abandoned, Thread } from "../thread";
import type { Console } from "./console";

const NO_BREAKPOINTS: Breakpoints = { sourceBreakpoints: [], assemblyBreakpoints: [] };

export class Runner {
    private readonly thread = new Thread(({ bytes, end }) => {
        this.console.add({ bytes, end: this.outputBefore + end });
    });
    /** What the earlier jobs of a stepping session wrote. */
    private outputBefore = 0;
    private state: "idle" | "running" | "paused" | "moving" | "interrupting" = "idle";
    /** Moves that were asked for while another was under way. */
    private queued: [Move, Breakpoints][] = [];
    private isAsking = false;
    private session = 0;
    /** The answers given to the last fast run, for as long as stepping can take over from it. */
    private answers: (string | null)[] | undefined;
    /** Those that stepping has still to repeat, on its way to where that run got. */
    private repeating: (string | null)[] | undefined;

    /** `onPicture` is given null when a stepping session ends. */
    constructor(
        private readonly console: Console,
        private readonly onPicture: (picture: Picture | null) => void,
    ) {}

    /**
     * A page that was opened from a file cannot make its worker wait for the user. So a run ends when it needs input,
     * and starts again with more. Programs are deterministic, so it does the same as before up to there.
     */
    async run(code: Code): Promise<void> {
        this.begin("running");
        const [input, answers] = [{ text: "", hasEnded: false }, [] as (string | null)[]];
        await this.untilAbandoned(async () => {
            for (;;) {
                const end = await this.thread.ask("run", { code, language }, input);
                this.answers = end.outcome === "refused" ? undefined : answers;
                if (end.outcome !== "needsInput") {
                    this.console.setStatus(end.outcome, "errors" in end ? end.errors : "");
                    this.state = "idle";
                    return;
                }
                const line = await this.console.ask();
                answers.push(line);
                [input.text, input.hasEnded] = [input.text + (line ?? ""), line === null];
            }
        });
    }

    /** A first move. It goes on from a fast run that waits for input, and goes back from one that has ended. */
    async startWith(code: Code, move: Move, breakpoints: Breakpoints): Promise<void> {
        const answers = this.state === "running" || move.direction === "backward" ? this.answers : undefined;
        const toTheEnd: Move = { direction: "forward", motion: "continue" };
        if (answers)
            return this.startStepping(
                code,
                [
                    [toTheEnd, NO_BREAKPOINTS],
                    [move, breakpoints],
                ],
                answers,
            );
        // The first step only shows the machine before anything has run.
        return this.startStepping(code, move.motion === "continue" ? [[move, breakpoints]] : []);
    }

    async startStepping(
        code: Code,
        moves: [Move, Breakpoints][],
        repeating?: (string | null)[],
    ): Promise<void> {
        this.thread.stop();
        this.begin("moving");
        [this.queued, this.repeating] = [moves, repeating];
        await this.untilAbandoned(async () => {
            const started = await this.thread.ask("startStepping", { code, language });
            if ("Ok" in started) return this.makeMoves(started.Ok);
            this.console.setStatus("refused", started.Err);
            this.state = "idle";
        });
    }

    get isStepping(): boolean {
        return this.state !== "idle" && this.state !== "running";
    }

    async move(move: Move, breakpoints: Breakpoints): Promise<void> {
        // The user may go back from a `read`, in place of answering it.
        const wasAsking = this.isAsking;
        if (this.state === "paused" || wasAsking || move.motion !== "continue")
            this.queued.push([move, breakpoints]);
        if (this.state !== "paused" && !wasAsking) return;
        [this.state, this.isAsking] = ["moving", false];
        await this.untilAbandoned(async () =>
            this.makeMoves(wasAsking ? await this.step({ action: "interrupt" }) : undefined),
        );
    }

    /** A long move is paused where it has got to. Anything else is ended. */
    stop(): void {
        if (this.state === "moving" && !this.isAsking) [this.state, this.queued] = ["interrupting", []];
        else this.end();
    }

    end(): void {
        this.answers = undefined;
        if (this.state === "idle") return;
        // An idle worker that has only run programs is kept, with the code that the browser has optimised.
        if (this.isStepping || this.thread.isBusy) this.thread.stop();
        this.forget();
    }

    private forget(): void {
        [this.state, this.queued, this.isAsking, this.outputBefore] = ["idle", [], false, 0];
        this.console.setStatus("stopped");
        this.onPicture(null);
    }

    private begin(state: "running" | "moving"): void {
        this.end();
        this.state = state;
        this.console.clear();
        this.session += 1;
    }

    /** A job is abandoned when the module fails, and also when a newer session has taken over. */
    private async untilAbandoned(work: () => Promise<void>): Promise<void> {
        const session = this.session;
        try {
            await work();
        } catch (error) {
            if (!(error instanceof Abandoned)) throw error;
            if (session === this.session) this.forget();
        }
    }

    private async makeMoves(last?: Stepped): Promise<void> {
        for (let next; (next = this.queued.shift());) {
            last = await this.step({ action: "move", ...next[0], ...next[1] });
            while (last.awaiting !== "command") last = await this.step(await this.whatItNeeds(last));
            this.repeating = undefined;
        }
        this.state = "paused";
        if (!last) return;
        const { picture, text } = last;
        this.show(picture);
        const status = ({ paused: "paused", halted: "finished", failed: "failed" } as const)[picture.state];
        // A move that cannot be made says nothing, and the error before it still holds.
        if (status !== "failed" || text !== "")
            this.console.setStatus(status, status === "failed" ? text : "");
    }

    private async whatItNeeds({ awaiting, picture }: Stepped): Promise<Request<"step">> {
        if (this.state === "interrupting") return { action: "interrupt" };
        if (awaiting === "resumption") {
            this.console.showOnly(picture.outputBytes);
            this.console.setStatus("running");
            return { action: "resume" };
        }
        if (this.repeating) {
            const text = this.repeating.shift();
            if (text === undefined) return { action: "interrupt" };
            this.console.echo(text);
            return { action: "input", text };
        }
        this.show(picture);
        [this.isAsking, this.queued] = [true, []];
        const text = await this.console.ask();
        this.isAsking = false;
        return { action: "input", text };
    }

    private show(picture: Picture): void {
        this.console.showOnly(picture.outputBytes);
        this.onPicture(picture);
    }

    private step(request: Request<"step">): Promise<Stepped> {
        this.outputBefore = this.console.writtenBytes;
        return this.thread.ask("step", request);
    }
}
