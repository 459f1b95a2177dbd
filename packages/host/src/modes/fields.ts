// Fields of `game:create` that several modes take.
import { MAX_SEED } from '@squarena/core';
import * as z from 'zod/mini';

export const builtInName = z.string().check(z.maxLength(100));
export const seed = z.optional(z.int().check(z.nonnegative(), z.maximum(MAX_SEED)));
export const budget = z.optional(z.number().check(z.minimum(0.01), z.maximum(1)));
export const practice = z.optional(z.boolean());
export const seat = z.enum(['placer', 'offerer']);
