import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

/** Asks whether to go ahead, and calls `act` if the player presses `answer`. */
export type Ask = (question: string, answer: string, act: () => void) => void;

/** A dialog, which is null until a question is asked. */
export function useQuestion(): { dialog: JSX.Element | null; ask: Ask } {
  const [asked, setAsked] = useState<Parameters<Ask> | null>(null);
  const ask: Ask = (...question) => setAsked(question);
  if (!asked) return { dialog: null, ask };
  const [question, answer, act] = asked;
  const dialog = (
    <dialog ref={showModal} aria-label={question} onClose={() => setAsked(null)}>
      <p>{question}</p>
      <form class="buttons" method="dialog">
        <button type="submit">Keep playing</button>
        <button type="submit" class="primary" onClick={act}>
          {answer}
        </button>
      </form>
    </dialog>
  );
  return { dialog, ask };
}

function showModal(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}
