/** Visits the lines, numbered from 1, without holding them all. A line break at the very end starts no further line. */
export function forEachLine(text: string, visit: (content: string, line: number) => void): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    visit(text.slice(start, end), line);
    start = end + 1;
  }
}
