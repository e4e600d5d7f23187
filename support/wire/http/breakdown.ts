/**
 * Whether the server failed, as opposed to saying no. One whose error page stands behind its login answers a crash
 * with a redirect, which nothing else explains where an app posts to it.
 */
export function isBreakdown(method: string, purpose: string | undefined, status = 0): boolean {
  // What another scenario sent is cited under any purpose, and may be a login.
  const isApp = purpose !== 'browser' && !purpose?.includes(', sent in ');
  return status >= 500 || (method === 'POST' && isApp && [302, 303].includes(status));
}
