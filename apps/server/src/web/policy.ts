/** The part of the arena's Content-Security-Policy that a page can also state in a `<meta>` tag. */
export const PAGE_POLICY: string = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
