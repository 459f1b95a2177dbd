import { type AnyDocument, documentPieces, svgPieces } from '@squarena/core';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../ui/download.ts';
import { Problem } from '../ui/notices.tsx';

const PNG_SCALE = 2;

export function ExportButtons({ packing, name }: { packing: AnyDocument; name: string }): JSX.Element {
  const [error, setError] = useState<Error | null>(null);
  const svg = (): Blob => new Blob([...svgPieces(packing)], { type: 'image/svg+xml' });
  const makers: Record<string, () => Blob | Promise<Blob>> = {
    json: () => new Blob([...documentPieces(packing)], { type: 'application/json' }),
    svg,
    png: () => rasterised(svg()),
  };
  return (
    <fieldset class="buttons">
      <legend>Export</legend>
      {Object.entries(makers).map(([type, make]) => (
        <button
          key={type}
          type="button"
          onClick={() => Promise.resolve(make()).then((blob) => download(blob, `${name}.${type}`), setError)}
        >
          {type.toUpperCase()}
        </button>
      ))}
      <Problem error={error} />
    </fieldset>
  );
}

async function rasterised(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
