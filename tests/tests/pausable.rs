//! A run that pauses gives the same output and the same error as one that does not, wherever the pauses fall.

use myjs_machine::{PausableRun, Status};
use myjs_tests::assembled;
use myvm::{Error, Options, Program};
use rstest::rstest;

/// It reads each type, inside a call so that an error has a backtrace.
const ECHO: &str = r#"
function void echo(void) {
    let int n; let float x; let string line;
    write "? "; read n; write 84 / n;
    read x; write x;
    read line; write line;
}
for (i = 0; i < 2; i++) { echo(); }
"#;

/// Runs `steps` at a time, and gives the next piece of input only when it is asked for.
fn in_slices<'a>(
    program: &Program,
    options: &Options,
    steps: u64,
    mut input: impl Iterator<Item = &'a [u8]>,
) -> (Vec<u8>, Status) {
    let (mut run, mut output) = (PausableRun::new(program, options), Vec::new());
    loop {
        let status = run.resume(steps);
        output.extend(run.take_output());
        match status {
            Status::Paused => {}
            Status::NeedsInput => match input.next() {
                Some(piece) => run.give_input(piece),
                None => run.end_input(),
            },
            Status::Halted | Status::Failed(_) => {
                assert_eq!((run.resume(9), run.take_output()), (status.clone(), vec![]));
                return (output, status);
            }
        }
    }
}

fn at_once(program: &Program, options: &Options, input: &[u8]) -> (Vec<u8>, Status) {
    let mut output = Vec::new();
    let status = match program.run(options, input, &mut output) {
        Ok(()) => Status::Halted,
        Err(Error::Runtime(error)) => Status::Failed(error),
        Err(other) => panic!("{other}"),
    };
    (output, status)
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

#[rstest]
#[case::lines("12\n2.5\nfirst\n-3\n1e3\nlast")]
#[case::blanks("  \n 12 \t 2,5  \n\n4 5 the rest \n")]
#[case::crlf("12\r\n2.5\r\naño 😀\r\n7\r8\r\r")]
#[case::byte_order_mark("\u{feff}12 1 a\n2 2 b\n")]
#[case::byte_order_mark_alone("\u{feff}\n12 1 a\n2 2 b\n")]
#[case::windows_1252(b"1 1 a\xf1o\n2 2 b")]
#[case::utf16(utf16("\u{feff}12\r\n1\r\nñ😀\r\n2 2 b"))]
#[case::utf16_with_no_mark(utf16("1\n1\na\n2 2 b"))]
#[case::empty("")]
#[case::ends_early("12 2.5")]
#[case::division_by_zero("1 1 a\n0\n")]
#[case::not_a_number("12x\n")]
#[case::out_of_range("1 1e99\n")]
#[case::long_line(format!("1 1 {}\n", "ñ".repeat(65)))]
#[case::endless_word(format!("x{}", "ñ".repeat(5000)))]
fn input_may_be_cut_at_any_byte(#[case] input: impl AsRef<[u8]>) {
    let (program, options, input) = (assembled(ECHO), Options::default(), input.as_ref());
    let expected = at_once(&program, &options, input);
    for (steps, size) in [(1, 1), (2, 3), (7, 2), (u64::MAX, 1), (5, 4097)] {
        assert_eq!(in_slices(&program, &options, steps, input.chunks(size)), expected, "{steps} {size}");
    }
    for cut in 0..input.len().min(200) {
        let halves = [&input[..cut], &input[cut..]];
        assert_eq!(in_slices(&program, &options, 1000, halves.into_iter()), expected, "cut at {cut}");
    }
}

#[rstest]
#[case::steps("read n; while (n > 0) { write n; }")]
#[case::depth("function void f(int n) { write n; f(n); } read n; f(n);")]
#[case::overflow("read n; while (n > 0) { n = n * 9; write n; }")]
fn limits_count_the_whole_run(#[case] source: &str, #[values(1, 7, 99, 100, 101)] steps: u64) {
    let (program, mut options) = (assembled(source), Options::default());
    (options.max_steps, options.max_depth, options.trap_overflow) = (Some(100), 5, true);
    assert_eq!(in_slices(&program, &options, steps, b"12\n".chunks(1)), at_once(&program, &options, b"12\n"));
}

#[test]
fn a_prompt_is_shown_first_and_one_short_line_answers_it() {
    let program = assembled(ECHO);
    let mut run = PausableRun::new(&program, &Options::default());
    assert_eq!(run.resume(1), Status::Paused);
    assert_eq!((run.resume(1000), run.take_output()), (Status::NeedsInput, b"? ".to_vec()));
    run.give_input(b"2\n");
    assert_eq!((run.resume(1000), run.take_output()), (Status::NeedsInput, b"42".to_vec()));
}
