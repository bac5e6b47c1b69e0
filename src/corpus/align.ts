/** Beyond this many cells, a changed middle is not searched: it counts as all new. */
const LARGEST_TABLE = 4_000_000;

/** The longest run, with gaps, of items that two lists share: for each, its index in the first and in the second. */
export function alignedPairs(first: readonly string[], second: readonly string[]): [number, number][] {
  const shorter = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < shorter && first[head] === second[head]) head++;
  while (tail < shorter - head && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  const pairs = Array.from({ length: head }, (_, at): [number, number] => [at, at]);

  const [rows, columns] = [first.length - head - tail, second.length - head - tail];
  if (rows * columns <= LARGEST_TABLE) {
    const width = columns + 1;
    /** How many items are shared from each row and column on. */
    const shared = new Uint16Array((rows + 1) * width);
    const isSame = (row: number, column: number): boolean => first[head + row] === second[head + column];
    for (let row = rows - 1; row >= 0; row--) {
      for (let column = columns - 1; column >= 0; column--) {
        const cell = row * width + column;
        shared[cell] = isSame(row, column)
          ? shared[cell + width + 1] + 1
          : Math.max(shared[cell + width], shared[cell + 1]);
      }
    }
    for (let [row, column] = [0, 0]; row < rows && column < columns;) {
      if (isSame(row, column)) pairs.push([head + row++, head + column++]);
      else if (shared[(row + 1) * width + column] >= shared[row * width + column + 1]) row++;
      else column++;
    }
  }
  for (let left = tail; left > 0; left--) pairs.push([first.length - left, second.length - left]);
  return pairs;
}
