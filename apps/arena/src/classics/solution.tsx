import { type AnyDocument, DOCUMENT_FORMAT, UNIT_SQUARE } from '@squarena/core';
import type { ComponentChildren, JSX } from 'preact';
import { Replay } from '../replay/replay.tsx';
import { Loading, Problem } from '../ui/notices.tsx';
import type { Latest } from '../ui/use-latest.ts';
import type { Update } from '../ui/workers.ts';

const NOTHING_YET: AnyDocument = {
  format: DOCUMENT_FORMAT,
  kind: 'packing',
  container: UNIT_SQUARE,
  squares: [],
  rejected: [],
  density: 0,
};

interface Props {
  readonly latest: Latest<Update<AnyDocument>>;
  readonly name: string;
  /** What the result is, once there is one. */
  readonly findings?: ComponentChildren;
  /** The choices that lead to it. */
  readonly children: ComponentChildren;
}

/** An offline result as it is found, and then laid square by square. */
export function Solution({ latest: { value: update, error }, name, findings, children }: Props): JSX.Element {
  return (
    <Replay packing={update?.value ?? NOTHING_YET} name={name} isOffline isStill={!update?.isDone}>
      {children}
      <Problem error={error} />
      {update && (
        <div class="ending" role="status">
          {findings}
        </div>
      )}
      {!update?.isDone && !error && <Loading what="Searching" />}
    </Replay>
  );
}
