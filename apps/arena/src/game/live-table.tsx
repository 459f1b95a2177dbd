import type { ComponentChildren, JSX } from 'preact';
import type { Mark, Scene, Tone } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { ActionButton } from '../ui/buttons.tsx';
import { Problem } from '../ui/notices.tsx';
import { GameHeader } from './game-header.tsx';
import type { GameProps } from './game-props.ts';
import { offerHelp } from './help.tsx';
import { TurnStatus } from './turn-status.tsx';
import { useLanding } from './use-landing.ts';
import type { Turn } from './use-turn.ts';

interface Props extends GameProps {
  readonly turn: Turn;
  /** The marks of this kind of game. Those that every game has are added. */
  readonly marks: readonly Mark[];
  readonly frame?: Scene['frame'];
  readonly closeUp?: Scene['closeUp'];
  readonly ghostTone?: Tone;
  /** Where the ghost is, for a screen reader. */
  readonly held?: string;
  /** These go under the title, under the prompt, and at the end of the column. */
  readonly head?: ComponentChildren;
  readonly afterPrompt?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** Any game under way, for either seat and for spectators. */
export function LiveTable(props: Props): JSX.Element {
  const { view, ticket, turn, frame, ghostTone = 'ink' } = props;
  const { state, info } = view;
  const { seat, ghost, hint } = turn;
  const isPlacer = ticket?.seat === 'placer';
  const help = offerHelp(turn, info);
  const landing = useLanding(view);
  const marks = [...props.marks, ...turn.obstacles];
  if (landing) marks.push(landing);
  if (ghost) marks.push({ kind: 'ghost', id: `offer ${view.events.length}`, shape: ghost, tone: ghostTone });
  marks.push(...(hint?.value?.marks ?? []));
  const { size: container, squares, given } = state;
  const [isGrid, isGrowing] = [state.game === 'grid', state.container === 'dynamic'];

  return (
    <Table
      scene={{ container, frame, closeUp: props.closeUp, squares, given, marks, isGrid, isGrowing }}
      label={isPlacer ? 'The board. Arrow keys move the square, and Enter places it.' : 'The board'}
      aiming={isPlacer ? turn.aiming : undefined}
      onKeyDown={(event) => isShortcut(event) && help.press(event) && event.preventDefault()}
      head={
        <>
          <GameHeader info={info} ticket={ticket} />
          {props.head}
        </>
      }
    >
      <div class="turn">
        <TurnStatus view={view} isMyTurn={seat.isMyTurn} isSnug={landing?.isSnug && ticket?.seat !== 'offerer'} />
        {isPlacer && (
          <ActionButton kind="primary" isWaiting={!ghost} onPress={() => turn.place(ghost!)}>
            Place
          </ActionButton>
        )}
      </div>
      <p class="spoken" aria-live="polite">
        {props.held}
      </p>
      <Problem error={seat.error ?? hint?.error} />
      {props.afterPrompt}
      <p class="hint" aria-live="polite">
        {hint && !hint.error && (hint.value?.text ?? 'Thinking…')}
      </p>
      {ticket && help.buttons}
      {turn.dialog}
      {props.children}
    </Table>
  );
}

/** Whether the key is free to be a shortcut: no field, dialog or browser command takes it. */
function isShortcut({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !((target as Element).closest('input, select, dialog') || ctrlKey || metaKey || altKey);
}
