/** The channel on which every tab's worker tells every tab of its games' updates. */
export function openUpdatesChannel(): BroadcastChannel {
  return new BroadcastChannel('squarena-updates');
}
