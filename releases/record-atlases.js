// Atlases of each kind that a release saves, after items have come and gone.

const KINDS = [
  { width: 256, height: 256, gap: 1, rotate: true },
  { width: 32, height: 32, grow: 'power-of-two', maxWidth: 128, maxHeight: 128, pages: true },
  { width: 100.5, height: 10, grow: 'height', gap: 0.25 },
  { width: 512, height: 512, strategy: 'fast' },
  { width: 96, height: 96, strategy: 'fast', rotate: true, pages: 4 },
];
const STEPS = 90;

export async function recordAtlases(rootUrl) {
  const { Atlas } = await import(`${rootUrl}/apps/cli/dist/atlas.js`);
  return KINDS.map((options) => {
    const atlas = new Atlas(options);
    atlas.pin(2, 2, 8, 6, { id: 'logo' });
    for (let step = 1; step <= STEPS; step++) {
      if (step % 4 === 0) atlas.remove(step / 2);
      else atlas.add(4 + ((step * 7) % 29), 4 + ((step * 11) % 23));
    }
    return { saved: atlas.toJSON(), summary: atlas.summary() };
  });
}
