export const LF = 0x0a;
export const CR = 0x0d;

/** How many bytes it takes to recognise any encoding below. */
export const OPENING_LENGTH = 4;

// UTF-32LE must be tried before UTF-16LE, whose mark is the start of its own.
const MARKS: [encoding: string, mark: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The encoding named by a byte-order mark at the start of `bytes`. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** Latin text in UTF-16 also passes for UTF-8, with a NUL beside every letter. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const opening = bytes.subarray(0, OPENING_LENGTH);
  const zeroAtEvery = (parity: number): boolean =>
    opening.length > 1 && opening.every((byte, index) => (byte === 0) === (index % 2 === parity));
  if (zeroAtEvery(1)) return "utf-16le";
  return zeroAtEvery(0) ? "utf-16be" : undefined;
}

/** The size of a code unit in bytes. */
export function unitOf(encoding: string): 1 | 2 {
  return encoding.startsWith("utf-16") ? 2 : 1;
}

/** The offset just past the first CR or LF in `bytes`, or their length if there is neither. */
export function endOfLine(bytes: Uint8Array, encoding: string): number {
  const unit = unitOf(encoding);
  for (let at = encoding === "utf-16be" ? 1 : 0; at < bytes.length; at += unit) {
    if (bytes[at] !== LF && bytes[at] !== CR) continue;
    if (unit === 1) return at + 1;
    // In UTF-16 the same byte is also half of many other characters.
    if (bytes[at ^ 1] === 0) return (at | 1) + 1;
  }
  return bytes.length;
}
