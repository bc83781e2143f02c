export const HELP = `Reads the records that opera-steps writes to your logs.

Usage
  opera-steps trace  [file...]    A waterfall for each run
  opera-steps stats  [file...]    Counts, failure rates, percentiles and the commonest errors
  opera-steps report [file...]    All of that as one HTML file
  opera-steps plan   <module...>  The operations that a module exports

With no file, or with -, the log is read from standard input.

Filters, for trace, stats and report
  --failed              Runs in which something failed
  --operation <name>    Runs of that operation, or that ran it inside
  --id <id>             Runs whose run, correlation or trace id starts so
  --slower-than <time>  Runs that took longer: 250ms, 1.5s, 2m

Options
  -o, --output <file>   report: where to write, or - (default: opera-steps-report.html)
  --mermaid             plan: a Mermaid diagram instead of a tree
  --operation <name>    plan: only that operation
  --json                Print JSON; trace prints one record a line
  -h, --help
  -v, --version

Examples
  opera-steps trace --failed app.log
  docker compose logs -f api | opera-steps trace --slower-than 500ms
  opera-steps report app.log app.log.1.gz -o report.html

NO_COLOR turns colours off. Exits with 0 if something was found, 1 if nothing was, 2 on an error.
`;
