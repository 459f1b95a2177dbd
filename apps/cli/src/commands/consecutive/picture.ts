import { formatNumber, longerSideOf, svgPieces } from '@squarena/core';
import type { ConsecutiveDocument } from '@squarena/offline/consecutive';

/** The pixels that `svgPieces` gives the container's longer side. */
const PICTURE_SIZE = 800;
const CUT_COLOUR = '#b3001b';

/** The usual picture, with any cuts drawn over it. */
export function* picturePieces(document: ConsecutiveDocument): Generator<string> {
  const { container, cuts, n } = document;
  const scale = PICTURE_SIZE / longerSideOf(container);
  const pixels = (length: number): string => formatNumber(length * scale, 7);
  for (const piece of svgPieces(document)) {
    if (cuts && piece.startsWith('</svg>')) {
      yield `<g class="cuts" stroke="${CUT_COLOUR}" stroke-width="${formatNumber(Math.min(3, (n * scale) / 40), 2)}">\n`;
      for (const { x1, y1, x2, y2 } of cuts) {
        const [from, to] = [container.height - y1, container.height - y2];
        yield `<line x1="${pixels(x1)}" y1="${pixels(from)}" x2="${pixels(x2)}" y2="${pixels(to)}"/>\n`;
      }
      yield '</g>\n';
    }
    yield piece;
  }
}
