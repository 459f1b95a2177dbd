declare module 'glicko2' {
  interface Player {
    getRating(): number;
    getRd(): number;
    getVol(): number;
  }
  export class Glicko2 {
    makePlayer(rating: number, deviation: number, volatility?: number): Player;
    updateRatings(matches: [Player, Player, number][]): void;
  }
}
