// The entry `squarena/atlas`. Every export must stay in later releases, so add to it with care.

export {
  Atlas,
  type AtlasItem,
  type AtlasOptions,
  type AtlasSummary,
  type SavedAtlas,
  type Slot,
} from '@squarena/atlas';
export { InputError } from '@squarena/core';
