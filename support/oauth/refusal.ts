import type { Client } from '../run/environment/environment';
import { challengeParameter } from '../wire/http/challenges';
import type { HttpResponse } from '../wire/http/response';
import { textIn, tokenMembers } from './tokens';

export function isLoginPage(response: HttpResponse): boolean {
  const isHtml = response.mediaType.includes('html') || /^\s*<(!doctype html|html)/i.test(response.text);
  return isHtml && /<form\b|type\s*=\s*["']?password/i.test(response.text);
}

/** The OAuth error code in the body, or else in a challenge. */
export function errorCodeOf(response: HttpResponse): string | undefined {
  return (
    textIn(tokenMembers(response), 'error') ??
    response.challenges.map((challenge) => challengeParameter(challenge, 'error')).find(Boolean)
  );
}

/** Whether a public app was turned away for having no credentials. */
export function shutsOut(client: Client | undefined, response: HttpResponse): boolean {
  return (
    client?.authMethod === 'none' && (response.status === 401 || errorCodeOf(response) === 'invalid_client')
  );
}

/**
 * Whether an answer that grants nothing says no on purpose. A crash, a missing page and a login page do not.
 * An error object under a 200 does: its status is a defect for another scenario.
 */
export function isProperRefusal(response: HttpResponse): boolean {
  const { status } = response;
  if (response.ok) return textIn(tokenMembers(response), 'error') !== undefined;
  return status >= 400 && status < 500 && ![404, 408, 429].includes(status) && !isLoginPage(response);
}
