export * from './box-packing.ts';
export * from './free-box.ts';
export * from './lenient-ruler.ts';
