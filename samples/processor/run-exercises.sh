#!/bin/sh
# Runs your processor on every exercise, and checks what it writes.
#
#     sh run-exercises.sh GRAMMAR SUITE COMMAND...
#
# COMMAND gets a program's path as its last argument. It must write tokens.txt, symbols.txt and parse.txt in the
# current folder, and exit with a status other than 0 if the program has an error.
grammar=$1 suite=$2
shift 2
right=0 wrong=0
for program in "$suite"/*/*.js; do
    : > tokens.txt; : > symbols.txt; : > parse.txt
    "$@" "$program" > messages.txt 2>&1
    status=$?
    if [ $status = 0 ]; then found=valid; else found=faulty; fi
    if [ -f "${program%.js}.error" ]; then expected=faulty; else expected=valid; fi
    # The shell keeps these statuses for a command that could not start, or that a signal ended.
    if [ $status -ge 126 ] && [ $status -lt 160 ]; then
        echo "$program: your processor crashed or did not start (status $status)"
    elif [ $found != $expected ]; then
        echo "$program is $expected, but your processor takes it for $found"
    elif myjsc compare "$program" --grammar "$grammar" --tokens tokens.txt --symbols symbols.txt --parse parse.txt \
        > report.txt 2>&1; then
        right=$((right + 1))
        continue
    else
        echo "== $program"
        cat report.txt
    fi
    wrong=$((wrong + 1))
done
echo "$right right, $wrong wrong"
[ $wrong = 0 ]
