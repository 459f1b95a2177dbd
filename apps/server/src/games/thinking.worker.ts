export { think as default } from './thoughts.ts';
