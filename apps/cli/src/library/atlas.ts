// `squarena/atlas`. Everything here is kept for good, so add to it with care.

export {
  Atlas,
  type AtlasItem,
  type AtlasOptions,
  type AtlasSummary,
  type SavedAtlas,
  type Slot,
} from '@squarena/atlas';
export { InputError } from '@squarena/core';
