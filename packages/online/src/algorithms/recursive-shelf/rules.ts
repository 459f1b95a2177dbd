export const RULES = {
  large: 'A large square goes into the top right corner.',
  ceiling: 'Medium squares hang from the ceiling, from left to right.',
  'right-wall': 'The ceiling is full, so medium squares go down the right wall.',
  'main-shelf': 'A square over 1/8 goes straight onto the current main shelf.',
  'initial-buffer': 'The first squares of a class fill its initial buffer, 1/4 long.',
  'vertical-shelf': 'It goes into the vertical shelf that its class cut from a main shelf.',
  'buffer-ahead': 'Its vertical shelf is nearly full, but the buffer is long enough already (β ≥ α).',
  'buffer-overshoot': 'Its vertical shelf is nearly full, but it would make the buffer too long (β + x ≥ α + 1/16).',
  buffer: 'Its vertical shelf is nearly full and the buffer lags behind, so it extends the buffer.',
  'buffer-subshelf': 'The buffer lagged behind, so its class fills a subshelf there before going on.',
  'end-buffer': 'The buffer lags behind, and the free end of a closed main shelf serves as buffer.',
  'end-buffer-subshelf': 'The buffer lagged behind, so its class fills a subshelf in the end of a closed main shelf.',
  'end-buffer-misfit': 'It is too wide for the current end buffer, so it stays in its vertical shelf.',
  'leftover-subshelf': 'The last buffer is full, so its class fills a subshelf in what an earlier buffer left over.',
  'no-buffer-room': 'A buffer is due but none has room, so it stays in its vertical shelf.',
} as const;

export type Rule = keyof typeof RULES;
