/** The largest side that is left when `largest`, `largest` - 1, … fill as much of `length` as they can. */
export function sideAfterRow(largest: number, length: number): number {
  let side = largest;
  for (let free = length; side > 0 && side <= free; side--) free -= side;
  return side;
}
