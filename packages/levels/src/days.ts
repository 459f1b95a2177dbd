// Days are UTC dates, written as 2027-01-31.

export const FIRST_DAY = '2026-12-01';
const DAY_MS = 86_400_000;

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

/** Numbers a day, counting from 0 at `FIRST_DAY`. Returns NaN for text that is not a date. */
export function numberDay(day: string): number {
  const number = (Date.parse(day) - Date.parse(FIRST_DAY)) / DAY_MS;
  return Number.isInteger(number) && addDays(day, 0) === day ? number : Number.NaN;
}
