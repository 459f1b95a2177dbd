// The entry `squarena/client`. Every export must stay in later releases, so add to it with care.
export {
  type Client,
  type ConnectionOptions,
  connect,
  type ErrorCode,
  LIMITS,
  type NewGame,
  type OfferCallback,
  type PlaceCallback,
  PROTOCOL_VERSION,
  ProtocolError,
  type Sides,
  type StreamEnd,
  StreamError,
  type StreamOptions,
  type StreamView,
  type Ticket,
} from '@squarena/client';
