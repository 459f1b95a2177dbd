import {
  type Container,
  checkSide,
  documentPieces,
  formatNumber,
  InputError,
  locate,
  longerSideOf,
  readSides,
  type SquareId,
  svgPieces,
} from '@squarena/core';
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
import { Input } from '../../input.ts';
import { packingWriter } from '../../output/packing-writer.ts';
import { writePieces } from '../../output/stdout.ts';
import { table } from '../../output/table.ts';
import type { Format } from '../../usage.ts';
import { writeAnswers } from './write-answers.ts';

interface Squares {
  readonly sides: number[];
  readonly ids: (SquareId | undefined)[];
}

const CRITERIA: Record<Criterion, string> = {
  'moon-moser': "Moon–Moser: the squares have at most half the container's area",
  'meir-moser': 'Meir–Moser: their area is at most x² + (W − x)(H − x), for the largest side x',
};

export async function pack(file: string | undefined, flags: { container?: string; format: Format }): Promise<void> {
  const container = flags.container === undefined ? undefined : containerFlag(flags.container);
  const input = new Input(file);
  let packing: MoserDocument | ContainerDocument;
  try {
    const { sides, ids } = await readAll(input, container);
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

async function readAll(input: Input, container: Container | undefined): Promise<Squares> {
  const longerSide = typeof container === 'object' ? longerSideOf(container) : 0;
  const squares: Squares = { sides: [], ids: [] };
  for await (const { sides, ids, lines } of readSides(input.chunks())) {
    for (const [at, side] of sides.entries()) {
      const index = squares.sides.length;
      try {
        if (index === MAX_MOSER_SQUARES) throw new InputError(`more than the limit of ${MAX_MOSER_SQUARES} squares`);
        checkSide(side, longerSide);
      } catch (error) {
        throw locate(error, lines ? `line ${lines[at]}` : `square ${index}`);
      }
      squares.sides.push(side);
      squares.ids.push(ids?.[at]);
    }
  }
  return squares;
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
  const { areaRatio, rejected } = packing;
  if (!('guaranteedBy' in packing)) {
    return areaRatio ? [['area ratio', `${formatNumber(areaRatio)}, the container's area over the squares'`]] : [];
  }
  if (packing.guaranteedBy.length > 0) return packing.guaranteedBy.map((name) => ['guarantee', CRITERIA[name]]);
  const outcome = rejected.length > 0 ? 'no packing of them all was found' : 'the squares fit all the same';
  return [['guarantee', `none: neither Moon–Moser nor Meir–Moser applies, and ${outcome}`]];
}
