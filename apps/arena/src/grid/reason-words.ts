// Reasons and mistakes, in a player's words. `seat` is the reader's, and a spectator has none.
import type { SeatName } from '@squarena/client';
import { type Lesson, nameCount, nameList, type Reason } from '@squarena/grid';
import { nameCell } from '../board/cells.ts';
import { either } from '../ui/words.ts';

const MOST_NAMED = 4;

export function describeReason(reason: Reason, seat?: SeatName): string {
  const adversary = seat === 'offerer' ? 'You' : 'The adversary';
  if ('offer' in reason) return `${adversary} can send ${nameList([reason.offer])}, and every place for it loses.`;
  const { list } = reason;
  const room =
    list.length === 1
      ? 'no room for it'
      : new Set(list).size === 1
        ? `room for only ${nameCount(list.length - 1)}`
        : `no way to fit them ${list.length === 2 ? 'both' : 'all'}`;
  return `${adversary} can afford ${nameList(list)}, and ${seat === 'placer' ? 'you left' : 'there is'} ${room}.`;
}

/** Names the move that was the mistake, as in "the 3 on c4". */
export function nameMistake(lesson: Lesson): string {
  if (lesson.seat === 'offerer') return lesson.reply ? `sending ${nameList([lesson.reply.side])}` : 'giving up';
  return lesson.played ? `the ${lesson.side} on ${nameCell(lesson.played)}` : 'giving up';
}

/** `given` squares were there before the first move. */
export function describeMistake(lesson: Lesson | null, loser: SeatName, given: number, seat?: SeatName): string {
  const other = loser === 'placer' ? 'The placer' : 'The adversary';
  if (!lesson && seat === loser) return 'No move would have won: this game was lost from the start.';
  if (!lesson) return `${other} made no mistake, and never had a way to win.`;
  const whose = seat === loser ? 'Your' : `${other}’s`;
  return `${whose} first mistake was move ${lesson.index - given + 1}, ${nameMistake(lesson)}.`;
}

/** Why the mistake fails. Giving up needs no reason. */
export function describeWhy(lesson: Lesson, seat?: SeatName): string {
  if (lesson.seat === 'placer') return lesson.loss ? describeReason(lesson.loss.reason, seat) : '';
  const rest = seat === 'offerer' ? 'you send' : 'comes';
  return lesson.reply
    ? `With that square on ${nameCell(lesson.reply)}, the placer can hold out, whatever ${rest} next.`
    : '';
}

export function describeAnswer(lesson: Lesson, seat?: SeatName): string {
  const who = seat === lesson.seat ? 'You' : lesson.seat === 'placer' ? 'The placer' : 'The adversary';
  if (lesson.seat === 'offerer') return `${who} could have won by sending ${nameList([lesson.side])}.`;
  const names = lesson.winning.map(nameCell);
  const [best] = names;
  if (names.length > MOST_NAMED)
    names.splice(MOST_NAMED - 1, Infinity, `${names.length - MOST_NAMED + 1} other places`);
  const list = lesson.fitted.map(({ side }) => side);
  const room =
    list.length > 0 ? ` ${names.length > 1 ? `With ${best}` : 'Then'} there is room for ${nameList(list)}.` : '';
  return `${who} could have won with ${either(names)}.${room}`;
}
