import { Atlas, type AtlasOptions, type Growth } from '@squarena/atlas';
import {
  type AnyDocument,
  InputError,
  locate,
  parseDocument,
  type RectangleDocument,
  rectangleOf,
  shapesOf,
} from '@squarena/core';
import { EXIT } from '../../exit-status.ts';
import { numberFlag, sizeFlag } from '../../flags.ts';
import { Input, type InputFlags } from '../../input.ts';
import type { Format } from '../../usage.ts';
import { Sheet } from './sheet.ts';
import { writeAtlas } from './write.ts';

interface AtlasFlags extends InputFlags {
  readonly container?: string;
  readonly gap?: string;
  readonly rotate?: true;
  readonly pages?: true;
  readonly grow?: true;
  readonly growth?: Growth;
  readonly max?: string;
  readonly from?: string;
  readonly inOrder?: true;
  readonly strategy: AtlasOptions['strategy'];
  readonly format: Format;
}

const MAX_DOCUMENT_LENGTH = 200_000_000;

export async function atlas(file: string | undefined, flags: AtlasFlags): Promise<void> {
  if (flags.from === '-' && (file ?? '-') === '-')
    throw new InputError('--from and the items cannot both be standard input');
  const earlier = flags.from === undefined ? undefined : await readEarlier(flags.from);
  const options = readOptions(flags, earlier);
  const packed = new Atlas(options);
  const sheet = new Sheet(packed);
  for (const [at, shape] of (earlier ? shapesOf(earlier) : []).entries()) {
    try {
      sheet.pin({ ...shape, ...rectangleOf(shape) });
    } catch (error) {
      throw locate(locate(error, `item ${at}`), flags.from!);
    }
  }

  const input = new Input(file, flags);
  let rows = 0;
  try {
    for await (const { entries, lines } of input.rectangles()) {
      for (const [at, entry] of entries.entries()) {
        try {
          sheet.take(entry, flags.inOrder === true);
        } catch (error) {
          throw locate(error, lines ? `line ${lines[at]}` : `item ${at}`);
        }
      }
      rows += entries.length;
    }
  } catch (error) {
    throw locate(error, input.name);
  } finally {
    input.close();
  }
  sheet.flush(true);

  const packing = sheet.toDocument(options.gap!);
  await writeAtlas(packing, packed.summary().used, flags.format);
  if (rows === 0) process.stderr.write(`squarena: ${input.name} holds no items\n`);
  const { length } = packing.rejected;
  if (length === 0) return;
  process.exitCode = EXIT.no;
  const remedy = options.grow || flags.pages ? 'a larger page' : '--pages or --grow';
  process.stderr.write(`squarena: ${length} ${length === 1 ? 'item' : 'items'} did not fit; try ${remedy}\n`);
}

async function readEarlier(file: string): Promise<AnyDocument> {
  const input = new Input(file);
  try {
    return parseDocument(await input.text(MAX_DOCUMENT_LENGTH));
  } catch (error) {
    throw locate(error, input.name);
  }
}

function readOptions(flags: AtlasFlags, earlier: AnyDocument | undefined): AtlasOptions {
  const grow = flags.growth ?? flags.grow ?? false;
  const { gap = 0, pages = 1 } = (earlier ?? {}) as Partial<RectangleDocument>;
  const size =
    flags.container === undefined ? earlier?.container : sizeFlag('--container takes SIDE or WxH', flags.container);
  if (!size && (!grow || grow === 'height'))
    throw new InputError('give the size of a page with --container WxH, or let it --grow');
  const max = flags.max === undefined ? undefined : sizeFlag('--max takes SIDE or WxH', flags.max);
  if (max && !grow) throw new InputError('--max needs --grow');
  return {
    ...(size ?? { width: 1, height: 1 }),
    gap: numberFlag('--gap', flags.gap) ?? gap,
    rotate: flags.rotate,
    pages: flags.pages ?? pages,
    grow,
    maxWidth: max?.width,
    maxHeight: max?.height,
    strategy: flags.strategy,
  };
}
