export { chooseMove as default } from '@squarena/host';
