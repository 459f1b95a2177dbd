import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Aiming } from '../board/gestures.ts';
import type { Mark, Scene, Tone } from '../board/scene.ts';
import { Table } from '../board/table.tsx';
import { ActionButton } from '../ui/buttons.tsx';
import { Problem } from '../ui/notices.tsx';
import { offerHelp } from './help.tsx';
import { TurnStatus } from './turn-status.tsx';
import type { Turn } from './use-turn.ts';

/** Something that takes the board over from the turn for a while. */
export interface Overlay {
  readonly marks: readonly Mark[];
  readonly aiming: Aiming;
  readonly held?: string;
  /** They stand in place of the prompt. */
  readonly controls: JSX.Element;
}

interface Props {
  readonly turn: Turn;
  readonly overlay?: Overlay;
  /** The marks of this kind of game. Those that every game has are added. */
  readonly marks?: readonly Mark[];
  readonly frame?: Scene['frame'];
  readonly closeUp?: Scene['closeUp'];
  readonly ghostTone?: Tone;
  /** Where the ghost is, for a screen reader. */
  readonly held?: string;
  /** These go at the top of the column, under the prompt, and at its end. */
  readonly head: ComponentChildren;
  readonly afterPrompt?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** Any game under way, for either seat and for spectators. */
export function LiveTable(props: Props): JSX.Element {
  const { turn, overlay, frame, closeUp, ghostTone = 'ink' } = props;
  const { state, seat, ghost, hint } = turn;
  const isPlacer = seat.name === 'placer';
  const help = offerHelp(turn);
  const marks = [...(props.marks ?? []), ...turn.obstacles];
  if (seat.landing) marks.push(seat.landing);
  if (overlay) marks.push(...overlay.marks);
  else if (ghost)
    marks.push({ kind: 'ghost', id: `offer ${ghost.side} ${state.squares.length}`, shape: ghost, tone: ghostTone });
  marks.push(...(hint?.value?.marks ?? []));
  const { size: container, squares, given } = state;
  const [isGrid, isGrowing] = [state.game === 'grid', state.container === 'dynamic'];
  const hintBox = useRef<HTMLParagraphElement>(null);
  // On a phone, a hint would otherwise appear below the screen.
  useEffect(() => void (hint?.value && hintBox.current!.scrollIntoView({ block: 'nearest' })), [hint?.value]);
  const aiming = overlay?.aiming ?? (isPlacer ? turn.aiming : undefined);

  return (
    <Table
      scene={{ container, frame, closeUp, squares, given, marks, isGrid, isGrowing }}
      label={aiming ? 'The board. Arrow keys move the square, and Enter places it.' : 'The board'}
      aiming={aiming}
      focusKey={overlay !== undefined}
      onKeyDown={(event) => isShortcut(event) && help.press(event) && event.preventDefault()}
      head={props.head}
    >
      {overlay?.controls ?? (
        <div class="turn">
          <TurnStatus state={state} seat={seat} />
          {isPlacer && (
            <ActionButton kind="primary" isWaiting={!ghost} onPress={() => turn.place(ghost!)}>
              Place
            </ActionButton>
          )}
        </div>
      )}
      <p class="spoken" aria-live="polite">
        {overlay?.held ?? props.held}
      </p>
      <Problem error={seat.error ?? hint?.error} />
      {props.afterPrompt}
      <p ref={hintBox} class="hint" aria-live="polite">
        {hint && !hint.error && (hint.value?.text ?? 'Thinking…')}
      </p>
      {seat.name && help.buttons}
      {turn.dialog}
      {props.children}
    </Table>
  );
}

/** Whether the key is free to be a shortcut: no field, dialog or browser command takes it. */
function isShortcut({ target, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !((target as Element).closest('input, select, dialog') || ctrlKey || metaKey || altKey);
}
