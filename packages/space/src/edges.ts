/** A rectangle given by its edges, any of which may be infinite. */
export interface Edges {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** 0 is x and 1 is y, so that one piece of code can serve both. */
export type Axis = 0 | 1;

export function otherAxis(axis: Axis): Axis {
  return axis === 0 ? 1 : 0;
}
