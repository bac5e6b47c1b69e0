/** With a single space for each run of spacing, and none at the ends. */
export const singleSpaced = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** For a cell of a table, which a tab or a line break would end. */
export const asCell = (text: string): string => text.replace(/[\t\r\n]+/g, ' ');

export const tabbedLine = (cells: readonly string[]): string => `${cells.map(asCell).join('\t')}\n`;
