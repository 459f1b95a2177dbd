export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
}

export const CHAPTERS: readonly Chapter[] = [
  { id: 'first', title: 'First steps', summary: 'Learn the game by playing it.' },
  { id: 'endgame', title: 'Endgames', summary: 'A few squares to go, and the obvious place is wrong.' },
  { id: 'ahead', title: 'Think ahead', summary: 'The move that loses comes long before the loss.' },
  { id: 'adversary', title: 'Be the adversary', summary: 'Choose the squares. The placer makes no mistakes.' },
  { id: 'deep', title: 'Deep water', summary: 'Long games with few safe moves.' },
  { id: 'board', title: 'Whole boards', summary: 'From an empty board to the very limit, for three stars.' },
];
