/** A copy that is twice as long. */
export function enlarge<List extends Float64Array | Int32Array>(list: List): List {
  const longer = new (list.constructor as new (length: number) => List)(2 * list.length);
  longer.set(list);
  return longer;
}
