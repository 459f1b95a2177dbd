import {
  type Container,
  checkContainerSize,
  findByName,
  InputError,
  type OnlineAlgorithm,
  Packer,
  UNIT_SQUARE,
} from '@squarena/core';
import { bestBox } from './best-box.ts';
import { brubach } from './brubach.ts';
import { dynamicBrick } from './dynamic-brick.ts';
import type { AlgorithmEntry, ContainerKind } from './entry.ts';
import { firstFitShelf } from './first-fit-shelf.ts';
import { greedy } from './greedy/index.ts';
import { hybrid } from './hybrid.ts';
import { recursiveShelf } from './recursive-shelf/index.ts';

export const ALGORITHMS: readonly AlgorithmEntry[] = [
  hybrid,
  greedy,
  brubach,
  recursiveShelf,
  dynamicBrick,
  firstFitShelf,
  bestBox,
];

const CONTAINER_NAMES: Record<ContainerKind, string> = {
  square: 'a square container',
  oblong: 'an oblong container',
  dynamic: 'the dynamic container',
};

export function findAlgorithm(name: string): AlgorithmEntry {
  return findByName(ALGORITHMS, name, 'algorithm');
}

export function kindOfContainer(container: Container): ContainerKind {
  if (container === 'dynamic') return 'dynamic';
  return container.width === container.height ? 'square' : 'oblong';
}

export function algorithmsFor(container: Container): AlgorithmEntry[] {
  return ALGORITHMS.filter(({ containers }) => containers.includes(kindOfContainer(container)));
}

/** The one with a guarantee where there is one; otherwise the densest. */
export function defaultAlgorithmFor(container: Container): AlgorithmEntry {
  return kindOfContainer(container) === 'square' ? hybrid : greedy;
}

export function defaultContainerOf({ containers }: AlgorithmEntry): Container {
  return containers.includes('square') ? UNIT_SQUARE : 'dynamic';
}

/** A fresh run of a registered algorithm. */
export function createAlgorithm(name: string, container: Container): OnlineAlgorithm {
  checkContainerFor(name, container);
  return findAlgorithm(name).create(container);
}

/** Throws unless the algorithm exists and takes this container. */
export function checkContainerFor(name: string, container: Container): void {
  const entry = findAlgorithm(name);
  if (container !== 'dynamic') checkContainerSize(container);
  const kind = kindOfContainer(container);
  if (entry.containers.includes(kind)) return;
  const needs = entry.containers.map((known) => CONTAINER_NAMES[known]).join(' or ');
  const others = algorithmsFor(container).map((other) => other.name);
  const advice = others.length > 0 ? `; for that, use ${others.join(', ')}` : '';
  throw new InputError(`${name} needs ${needs}, not ${CONTAINER_NAMES[kind]}${advice}`);
}

/** A registered algorithm under the referee. Each of the two arguments defaults to what suits the other. */
export function createPacker(name?: string, given?: Container): Packer {
  const container = given ?? (name === undefined ? UNIT_SQUARE : defaultContainerOf(findAlgorithm(name)));
  return new Packer(createAlgorithm(name ?? defaultAlgorithmFor(container).name, container), container);
}

export type AlgorithmInfo = Omit<AlgorithmEntry, 'create' | 'takeOver' | 'worstKnown'>;

export function listAlgorithms(): AlgorithmInfo[] {
  return ALGORITHMS.map(({ name, summary, citation, guarantee, containers, rules }) => ({
    name,
    summary,
    citation,
    guarantee,
    containers,
    rules,
  }));
}
