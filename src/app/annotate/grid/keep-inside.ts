const MARGIN_PX = 8;

/** Shifts something that hangs from a word sideways, as far as it takes to stay within the grid. */
export function keepInsideGrid(element: HTMLElement): void {
  element.style.translate = '';
  const grid = element.closest('[role=grid]');
  if (!grid) return;
  const { left, right } = element.getBoundingClientRect();
  const start = grid.getBoundingClientRect().left + grid.clientLeft;
  const shift = Math.max(start + MARGIN_PX - left, Math.min(0, start + grid.clientWidth - MARGIN_PX - right));
  if (shift !== 0) element.style.translate = `${shift}px`;
}
