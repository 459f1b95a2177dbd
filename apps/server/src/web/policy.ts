/** The arena's Content-Security-Policy, as far as a page may state it itself. */
export const PAGE_POLICY: string = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');
