import type { GameMove, GameState } from '@squarena/core';
import { makeMove, startState } from '@squarena/grid';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { catchInputError } from '../ui/catch-input-error.ts';
import { PageNotice } from '../ui/notices.tsx';
import { AnalysisBoard } from './analysis-board.tsx';
import { Editor } from './editor.tsx';
import { decodeLine, encodeLine, linkToAnalysis, linkToPosition } from './line-code.ts';

/** The board that opens when the address names none. Its purse is the most that the placer can survive. */
const FIRST_GAME = { container: 9, sides: [2, 3, 4], budget: 65 };

export function AnalysisPage({ parts: [code, step] }: { parts: readonly string[] }): JSX.Element {
  const [{ value: line, error }] = useState(() =>
    catchInputError(() => (code ? decodeLine(code) : [startState(FIRST_GAME)])),
  );
  if (!line) return <PageNotice title="Analysis board" error={error} />;
  return <Analysis line={line} step={line[Number(step)] ? Number(step) : line.length - 1} />;
}

function Analysis(start: { line: readonly GameState[]; step: number }): JSX.Element {
  const [{ line, step }, setPlace] = useState(start);
  const [isEditing, setEditing] = useState(false);
  // The address follows the board, so that a reload loses nothing.
  useLayoutEffect(
    () => void (isEditing || history.replaceState(null, '', linkToAnalysis(line.at(-1)!, step))),
    [line, step, isEditing],
  );
  const state = line[step]!;

  /** The line's own next move only steps on. Any other replaces the rest of the line. */
  function play(move: GameMove): void {
    const next = makeMove(state, move);
    const isKnown = line[step + 1] !== undefined && encodeLine(line[step + 1]!) === encodeLine(next);
    setPlace({ line: isKnown ? line : [...line.slice(0, step + 1), next], step: step + 1 });
  }

  function endEditing(edited?: GameState): void {
    if (edited && linkToPosition(edited) !== linkToPosition(state)) {
      const fresh = decodeLine(encodeLine(edited));
      setPlace({ line: fresh, step: fresh.length - 1 });
    }
    setEditing(false);
  }

  if (isEditing) return <Editor state={state} onEnd={endEditing} />;
  const goTo = (to: number): void => void (line[to] && setPlace({ line, step: to }));
  return <AnalysisBoard line={line} step={step} onStep={goTo} onMove={play} onEdit={() => setEditing(true)} />;
}
