export { Atlas, type AtlasSummary } from './atlas.ts';
export type { SavedAtlas } from './saved.ts';
export type { AtlasOptions, Growth } from './settings.ts';
export { type AtlasItem, checkItem, type Slot, type SlotId } from './slot.ts';
