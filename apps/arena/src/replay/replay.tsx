import type { AnyDocument } from '@squarena/core';
import type { ComponentChildren, JSX } from 'preact';
import { Table } from '../board/table.tsx';
import { ExportButtons } from './export.tsx';
import { useReplay } from './use-replay.tsx';

interface Props {
  readonly packing: AnyDocument;
  /** The name of an exported file. */
  readonly name: string;
  /** An offline result starts playing by itself, and has no chart of densities. */
  readonly isOffline?: boolean;
  /** Shows it whole at once, for a result that is about to be replaced. */
  readonly isStill?: boolean;
  /** The top of the panel. */
  readonly children: ComponentChildren;
  readonly footer?: ComponentChildren;
}

/** The page of a packing that is no hosted game. */
export function Replay({ packing, name, isOffline, isStill, children, footer }: Props): JSX.Element {
  const { scene, label, chart, controls } = useReplay(packing, isOffline && !isStill ? 'playing' : 'at-end');
  return (
    <Table scene={scene} label={label}>
      {children}
      {!isOffline && chart}
      {controls}
      {footer}
      <ExportButtons packing={packing} name={name} />
    </Table>
  );
}
