const TITLES = new Map([
  ['three-sevenths', 'The paper’s adversary'],
  ['four-thirds', 'The simple adversary'],
  ['lookahead', 'The searcher'],
  ['proven', 'The proof'],
  ['spoiler', 'The schemer'],
  ['perfect', 'The solver'],
  ['sequence', 'Random squares'],
]);

/** What players see in place of a built-in's name. An algorithm's is the name in words, such as "Recursive Shelf". */
export function titleOfBuiltIn(name: string): string {
  return TITLES.get(name) ?? name.replaceAll('-', ' ').replace(/\b\w/g, (initial) => initial.toUpperCase());
}
