export const HELP = `Reads the records that opera-steps writes to your logs.

Usage
  opera-steps list   [log...]     One line for each run
  opera-steps trace  [log...]     A waterfall for each run
  opera-steps stats  [log...]     A chart, failure rates, percentiles, and each error with its start
  opera-steps report [log...]     All of that as one HTML file
  opera-steps plan   <module...>  The operations that a module exports

A log is a file or a folder. With none, or with -, standard input is read.

Filters, for all but plan. A run must match all that are given.
  --failed              Runs in which something failed, an after-commit hook included
  --status <list>       Runs that ended so: ok, partial, invalid, failed, aborted, crashed
  --operation <name>    Runs of that operation, or that ran it inside; case is ignored
  --id <id>             Runs whose run, job, correlation or trace id starts so, and those they started
  --where <key=value>   Runs with that tag, or that field in their line; repeat a key for alternatives
  --since <time>        Runs that started then or later: 2026-03-01T14:30 (UTC), or 2h for two hours ago
  --until <time>        Runs that started before then
  --slower-than <time>  Runs that took longer: 250ms, 1.5s, 2m; a bare number is milliseconds

Options
  --by <key>            stats, report: compare the values of a tag or field
  -o, --output <file>   report: where to write, or - (default: opera-steps-report.html)
  --mermaid             plan: a Mermaid diagram instead of a tree
  --operation <name>    plan: only that operation
  --json                Print JSON; list prints a short object for each run, and trace the whole record
  -h, --help
  -v, --version

Examples
  opera-steps stats logs/ --since 6h --by release
  opera-steps list app.log --status crashed --where tenant=acme
  docker compose logs -f api | opera-steps trace --slower-than 500ms
  opera-steps report app.log app.log.1.gz -o report.html

NO_COLOR=1 turns colours off, and FORCE_COLOR=1 on. Ctrl-C ends the input; stats and report give what they have.
Exits with 0 if something was found or the pipe was closed, 1 if nothing was, 2 on an error, 130 after Ctrl-C.
`;
