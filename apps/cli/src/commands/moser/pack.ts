import { checkSide, collectSides, documentPieces, formatNumber, locate, longerSideOf, svgPieces } from '@squarena/core';
import {
  type ContainerDocument,
  type Criterion,
  MAX_MOSER_SQUARES,
  type MoserDocument,
  packIntoContainer,
  packIntoRectangle,
  packIntoSquare,
} from '@squarena/offline/moser';
import { EXIT } from '../../exit-status.ts';
import { containerFlag } from '../../flags.ts';
import { Input, type InputFlags } from '../../input.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import { writePieces } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import { writeAnswers } from '../../output/write-answers.ts';
import type { Format } from '../../usage.ts';

const CRITERIA: Record<Criterion, string> = {
  'moon-moser': "Moon–Moser: the squares have at most half the container's area",
  'meir-moser': 'Meir–Moser: their area is at most x² + (W − x)(H − x), for the largest side x',
};

export async function pack(
  file: string | undefined,
  flags: InputFlags & { container?: string; format: Format },
): Promise<void> {
  const container = flags.container === undefined ? undefined : containerFlag(flags.container);
  const input = new Input(file, flags);
  let packing: MoserDocument | ContainerDocument;
  try {
    const longerSide = typeof container === 'object' ? longerSideOf(container) : 0;
    const { sides, ids } = await collectSides(input.sides(), MAX_MOSER_SQUARES, (side) => checkSide(side, longerSide));
    if (container === undefined) packing = packIntoRectangle(sides, ids);
    else packing = container === 'dynamic' ? packIntoSquare(sides, ids) : packIntoContainer(sides, container, ids);
  } catch (error) {
    throw locate(error, input.name);
  } finally {
    input.close();
  }
  if (packing.rejected.length > 0) process.exitCode = EXIT.no;
  await write(packing, flags.format);
}

async function write(packing: MoserDocument | ContainerDocument, format: Format): Promise<void> {
  if (format === 'json') return writePieces(documentPieces(packing));
  if (format === 'svg') return writePieces(svgPieces(packing));
  const writer = packingWriter(format, false);
  await writeAnswers(writer, packing);
  await writer.finish?.(packing);
  if (format === 'table') process.stdout.write(`\n${table(findingsOf(packing))}`);
}

function findingsOf(packing: MoserDocument | ContainerDocument): string[][] {
  const { areaRatio, rejected, optimal } = packing;
  if (!('guaranteedBy' in packing)) {
    const proof = optimal ? [['optimal', 'proved: no smaller container holds them']] : [];
    return areaRatio
      ? [['area ratio', `${formatNumber(areaRatio)}, the container's area over the squares'`], ...proof]
      : [];
  }
  if (packing.guaranteedBy.length > 0) return packing.guaranteedBy.map((name) => ['guarantee', CRITERIA[name]]);
  const shortfall = optimal ? 'it is proved that no packing places more area' : 'no packing of them all was found';
  const outcome = rejected.length > 0 ? shortfall : 'the squares fit all the same';
  return [['guarantee', `none: neither Moon–Moser nor Meir–Moser applies, and ${outcome}`]];
}
