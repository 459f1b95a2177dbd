export { MAX_MOSER_AREA, MIN_MOSER_AREA, type MoserBound, moserBound } from './bound.ts';
export { type ContainerDocument, packIntoContainer } from './container.ts';
export type { MoserDocument, PartialPacking } from './document.ts';
export { packIntoRectangle, packIntoSquare } from './enclose.ts';
export { fillWhitespace, glueRectangle } from './extend.ts';
export type { Criterion } from './shelves.ts';
export { MAX_MOSER_SQUARES } from './square-list.ts';
