/** The Content-Security-Policy of a response whose inline scripts have these hashes. */
export function contentPolicy(publicUrl: string | undefined, scriptHashes: string[]): string {
  // Safari before 15.4 does not count WebSockets as 'self'.
  const socket = publicUrl ? [publicUrl.replace(/^http/, "ws")] : [];
  const directives = [
    ["default-src", "'none'"],
    ["script-src", "'self'", ...scriptHashes.map((hash) => `'sha256-${hash}'`)],
    ["style-src", "'self'"],
    // React writes positions and sizes into style attributes.
    ["style-src-attr", "'unsafe-inline'"],
    // Photos need a token, so they are fetched and then shown as blobs.
    ["img-src", "'self'", "blob:", "data:"],
    ["font-src", "'self'"],
    ["connect-src", "'self'", ...socket],
    ["worker-src", "'self'"],
    ["base-uri", "'none'"],
    ["form-action", "'self'"],
    ["frame-ancestors", "'none'"],
    // No upgrade-insecure-requests: every address is relative, and it would keep a page that was
    // opened over plain HTTP from loading the scripts that warn of this.
  ];
  return directives.map((directive) => directive.join(" ")).join("; ");
}
