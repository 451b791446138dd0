/** Something wrong with a file, at a line that an editor can jump to. */
export interface Problem {
  file: string;
  line: number;
  message: string;
  expected?: string;
  actual?: string;
}

export function formatProblem({ file, line, message, expected, actual }: Problem): string {
  const detail = (label: string, value: string | undefined): string =>
    value === undefined ? "" : `\n  ${label} ${value.replaceAll("\n", "\n            ")}`;
  return `${file}:${line}: ${message}${detail("expected:", expected)}${detail("actual:  ", actual)}`;
}
