#!/bin/sh
# Runs every submission on every case, and prints a CSV. docs/grading.md explains it.
#
#     sh grade.sh SUBMISSIONS CASES [FLAG...]

if [ $# -lt 2 ] || [ ! -d "$1" ] || [ ! -d "$2" ]; then
    echo 'usage: sh grade.sh SUBMISSIONS CASES [FLAG...]' >&2
    exit 2
fi
submissions=$1 cases=$2
shift 2
work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

# A quoted field. A spreadsheet would take one that starts with = + - or @ for a formula.
field() {
    printf '"%s"' "$(printf '%s' "$1" | LC_ALL=C tr '\001-\037' ' ' | LC_ALL=C sed "s/\"/\"\"/g; s/^ *[=+@-]/'&/")"
}

# The code and the line of the first error. No file's name or message can fake these keys: JSON escapes their quotes.
first_error() {
    sed -n '/"severity":"error"/{s/.*"line":\([0-9]*\),"column":[0-9]*,"end_line":[0-9]*,"end_column":[0-9]*,"severity":"error","phase":"[a-z]*","code":"\([A-Za-z0-9]*\)".*/\2,\1/p;q;}' "$work/messages"
}

# Sets `verdict` for the case whose expected output is $1. The other arguments are for myvm.
run_case() {
    expected=$1 input=${1%.out}.in
    shift
    [ -f "$input" ] || input=/dev/null
    myvm --message-format json --max-steps "${MAX_STEPS:-100000000}" --max-output "${MAX_OUTPUT:-1000000}" "$@" \
        "$work/program.asm" < "$input" > "$work/output" 2> "$work/messages"
    case $? in
        0) if cmp -s -- "$work/output" "$expected"; then verdict=pass,,; else verdict=wrong-output,,; fi ;;
        1) verdict=run-time-error,$(first_error) ;;
        *) cat "$work/messages" >&2; exit 2 ;;
    esac
}

for expected in "$cases"/*.out; do
    [ -f "$expected" ] || { echo "no .out file in $cases" >&2; exit 2; }
    if [ "$(LC_ALL=C tr -cd '\r' < "$expected" | wc -c)" -gt 0 ]; then
        printf 'warning: %s has CRLF line ends, and a program writes only LF\n' "$expected" >&2
    fi
done

echo submission,case,verdict,code,line
graded=no
for program in "$submissions"/*; do
    [ -d "$program" ] && printf 'warning: %s is a folder, and is not graded\n' "$(field "${program##*/}")" >&2
    [ -f "$program" ] || continue
    graded=yes
    myjsc $MYJSC_FLAGS --message-format json -o "$work/program.asm" -- "$program" 2> "$work/messages"
    compiled=$?
    # Above 1, a setting is wrong or the compiler could not work, which is no fault of the submission.
    [ $compiled -le 1 ] || { cat "$work/messages" >&2; exit 2; }
    for expected in "$cases"/*.out; do
        if [ $compiled = 0 ]; then run_case "$expected" "$@"; else verdict=compile-error,$(first_error); fi
        name=${expected##*/}
        printf '%s,%s,%s\n' "$(field "${program##*/}")" "$(field "${name%.out}")" "$verdict"
    done
done
[ $graded = yes ] || { echo "no submission in $submissions" >&2; exit 2; }
