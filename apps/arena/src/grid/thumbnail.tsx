import type { GridPosition } from '@squarena/core';
import type { JSX } from 'preact';
import { GridPicture } from './grid-picture.tsx';

export function Thumbnail({ position: { container, squares = [] } }: { position: GridPosition }): JSX.Element {
  return <GridPicture scene={{ size: container, squares, given: 0 }} />;
}
