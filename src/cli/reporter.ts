import { getSystemErrorMap } from "node:util";

/** With fewer files, the run is over before progress could be read. */
const MIN_FILES_FOR_PROGRESS = 50;

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

/** Messages go to standard error, so that standard output has only code. */
export function createReporter() {
  const { stderr } = process;
  const clearLine = stderr.isTTY ? "\r\x1b[K" : "";
  // Control characters in a file's name or content must not reach the terminal.
  const print = (text: string) =>
    stderr.write(`${clearLine}${text.replace(/\p{Cc}/gu, "\ufffd")}\n`);
  let failures = 0;

  return {
    print,
    failures: () => failures,
    warn: (path: string, message: string) => print(`warning: ${path}: ${message}`),
    fail(path: string, error: unknown): void {
      failures++;
      print(`error: ${path}: ${describe(error)}`);
    },
    /** One line that changes in a terminal, and a line for each tenth in a log. */
    progress(done: number, total: number): void {
      if (total < MIN_FILES_FOR_PROGRESS || done === total) return;
      const text = `${done} of ${total} files`;
      if (stderr.isTTY) stderr.write(clearLine + text);
      else if (done % Math.ceil(total / 10) === 0) print(text);
    },
  };
}
