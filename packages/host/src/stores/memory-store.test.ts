import { describeStoreContract } from '../../test/store-contract.ts';
import { MemoryStore } from './memory-store.ts';

describeStoreContract('memory', () => Array(2).fill(new MemoryStore()));
