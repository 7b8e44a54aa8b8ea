/** The array itself if it has this length, or else a copy with room to spare. */
export function withRoom<Cells extends Int32Array | Uint16Array>(cells: Cells, length: number): Cells {
  if (length <= cells.length) return cells;
  const wider = new (cells.constructor as new (length: number) => Cells)(Math.max(length, cells.length * 2));
  wider.set(cells);
  return wider;
}
