export * from './awards.ts';
export * from './chapters.ts';
export * from './daily.ts';
export * from './days.ts';
export * from './levels.ts';
export * from './rating.ts';
