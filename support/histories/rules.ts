import type { Level } from '../results/results';

/** Why the model expects what it does. */
export interface Rule {
  /** Names the feature file of a disagreement. */
  name: string;
  says: string;
  level: Level;
  /** The finding that a breach belongs to. */
  cause: string;
  /** Citation tags, without the `@`. None makes it a house rule. */
  sources: string[];
}

function rule(level: Level, cause: string, says: string, ...sources: string[]): Omit<Rule, 'name'> {
  return { level, cause, says, sources };
}

const TABLE = {
  validCode: rule(
    'must',
    'grant-fails',
    'A valid code brings an access token',
    'rfc6749-4.1.3',
    'rfc6749-4.1.4',
  ),
  validRefresh: rule('must', 'refresh-fails', 'A valid refresh token brings an access token', 'rfc6749-6'),
  validAccess: rule('must', 'token-ends-early', 'An access token works until something ends it', 'rfc6749-7'),
  clearAnswer: rule(
    'must',
    'history-answered-badly',
    'A request that is not granted gets a proper refusal',
    'rfc6749-5.2',
  ),
  rightError: rule('must', 'history-answered-badly', 'A refusal names the standard error', 'rfc6749-5.2'),

  codeOnce: rule('must', 'code-reusable', 'A code works once', 'rfc6749-4.1.2'),
  codeRace: rule('must', 'code-race', 'A code works once even when requests race', 'rfc6749-4.1.2'),
  codeReplay: rule(
    'should',
    'code-replay-revokes-nothing',
    'A code that comes back ends every token based on it',
    'rfc6749-4.1.2',
  ),
  codeOwner: rule('must', 'code-not-bound-to-app', 'Only its own app can exchange a code', 'rfc6749-4.1.3'),
  codeAddress: rule(
    'must',
    'code-not-bound-to-address',
    'An exchange names the address that the code was sent to',
    'rfc6749-4.1.3',
  ),
  codeVerifier: rule(
    'must',
    'pkce-not-enforced',
    'A code with a challenge takes its verifier',
    'rfc7636-4.6',
  ),
  codeGenuine: rule('must', 'forged-code-accepted', 'Nothing else passes for a code', 'rfc6749-4.1.3'),
  codeExpiry: rule('must', 'expired-code-works', 'An expired code is refused', 'rfc6749-4.1.2'),

  refreshOwner: rule(
    'must',
    'refresh-token-not-bound-to-app',
    'Only its own app can use a refresh token',
    'rfc6749-6',
  ),
  refreshGenuine: rule(
    'must',
    'forged-refresh-token-accepted',
    'Nothing else passes for a refresh token',
    'rfc6749-6',
  ),
  refreshExpiry: rule(
    'must',
    'expired-refresh-token-works',
    'An expired refresh token is refused',
    'rfc6749-6',
  ),
  refreshHolder: rule(
    'must',
    'refresh-changes-holder',
    'A refresh changes neither the user nor the app',
    'rfc6749-6',
  ),
  refreshSpared: rule(
    'should',
    'failed-refresh-spends-token',
    'A refusal over scopes does not use the refresh token up',
  ),
  refreshAudience: rule(
    'must',
    'refresh-reaches-another-api',
    'A refresh token stays bound to the APIs that were allowed',
    'rfc9700-4.14.2',
  ),
  rotation: rule(
    'must',
    'refresh-token-reusable',
    "A public app's refresh token works once",
    'rfc9700-4.14.2',
  ),
  rotationRace: rule(
    'must',
    'refresh-race',
    'Racing requests do not split one refresh token into two',
    'rfc9700-4.14.2',
  ),
  rotationReuse: rule(
    'must',
    'refresh-reuse-not-detected',
    'Using an old refresh token ends the active one',
    'rfc9700-4.14.2',
  ),

  accessExpiry: rule('must', 'expired-token-works', 'An expired access token no longer works', 'rfc6749-7'),
  accessAudience: rule(
    'should',
    'token-has-no-audience',
    'A token for one API does not open another',
    'rfc8707-2',
    'rfc9700-2.3',
  ),

  scopeAllowed: rule(
    'must',
    'scope-not-restricted',
    'An app gets no scope that the user did not allow',
    'rfc6749-6',
    'rfc6749-3.3',
  ),
  scopeLimit: rule(
    'policy',
    'scope-not-restricted',
    'An app gets no scope that it may not have',
    'rfc6749-10.3',
  ),
  scopeKnown: rule(
    'should',
    'scope-not-restricted',
    'An app gets no scope that does not exist',
    'rfc6749-3.3',
    'rfc6749-5.2',
  ),
  scopeOfGrant: rule('should', 'scope-added-at-refresh', 'A refresh adds no scope from another grant'),
  scopeNamed: rule(
    'should',
    'refresh-refuses-own-scopes',
    'A refresh may name the scopes that the app was given',
    'rfc6749-6',
    'rfc6749-3.3',
  ),
  scopeKept: rule(
    'must',
    'refresh-changes-scopes',
    'A refresh token keeps the scopes that the user allowed',
    'rfc6749-6',
  ),
  scopeOrder: rule('must', 'scope-order-matters', 'The order of scopes does not matter', 'rfc6749-3.3'),
  scopeError: rule('must', 'bad-scope-misreported', 'A refusal over scopes says so', 'rfc6749-4.1.2.1'),
  scopeTold: rule(
    'must',
    'scope-differs-silently',
    'A token has the scopes that the app is told',
    'rfc6749-3.3',
    'rfc6749-5.1',
  ),

  revocation: rule('must', 'revoked-token-works', 'A revoked token no longer works', 'rfc7009-2.1'),
  revocationCascade: rule(
    'should',
    'revocation-spares-access-token',
    "Revoking a refresh token ends its grant's access tokens",
    'rfc7009-2.1',
  ),
  revocationOwner: rule('must', 'any-app-revokes', 'Only its own app can revoke a token', 'rfc7009-2.1'),
  revocationAnswer: rule(
    'must',
    'revocation-status-wrong',
    "An app's revocation is answered with status 200",
    'rfc7009-2.2',
  ),
  revocationError: rule(
    'must',
    'client-failure-misreported',
    'A revocation that is refused names a standard error',
    'rfc7009-2.2.1',
  ),
  revocationOfAccess: rule(
    'should',
    'access-token-not-revocable',
    'Access tokens can be revoked',
    'rfc7009-2',
  ),

  otherApps: rule('should', 'revocation-too-wide', "What happens to one app spares the user's other apps"),

  signOut: rule('must', 'logout-keeps-session', 'Signing out ends the session', 'oidc-logout-2'),
  administration: rule(
    'must',
    'administrator-revocation-fails',
    'What an administrator revokes no longer works',
  ),
  administrationAnswer: rule(
    'must',
    'second-revocation-fails',
    "An administrator's revocation does no harm to a token that is gone",
  ),
  userDisabled: rule('policy', 'disabled-user-keeps-access', "A disabled user's access ends"),
  passwordChanged: rule(
    'policy',
    'new-password-keeps-access',
    "A new password ends the user's refresh tokens",
  ),
};

export const RULES = Object.fromEntries(
  Object.entries(TABLE).map(([key, entry]) => [
    key,
    { name: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`), ...entry },
  ]),
) as Record<keyof typeof TABLE, Rule>;
