any-app-revokes:
  title: One app can revoke another app's token
  severity: high
  harm: An app that glimpses a token can sign people out of its rivals.
  fix: Revoke a token only when it was issued to the app that asks.
  cwe: 863
  promise: apps
  scenarios: [REV-010, REV-015, REV-020, REV-021, REV-022, REV-023]
  explainedBy:
    REV-022d: [REF-015]

revocation-not-authenticated:
  title: A revocation is accepted without the app's credentials
  severity: medium
  harm: Anyone who glimpses a token can end the user's access.
  fix: Authenticate confidential apps at the revocation endpoint.
  cwe: 306
  promise: apps
  scenarios: [REV-025, REV-026]
  symptomOf: [CLI-050a, HIS-120]

revocation-refusal-hidden:
  title: A revocation without the app's credentials is answered as a success
  severity: low
  harm: An app whose secret is wrong believes that its tokens are revoked, while they still work.
  fix: Answer invalid_client where the app's authentication fails.
  ifAccepted: [REV-025, REV-080]
  symptomOf: [revocation-not-authenticated, client-secret-not-checked, stolen-grant-needs-no-secret]

revoked-token-works:
  title: A revoked token keeps working
  severity: high
  harm: Signing out does not end access, and a stolen token cannot be stopped.
  fix: Mark the token as revoked before answering, and check that mark wherever tokens are accepted.
  cwe: 613
  promise: sign-out
  scenarios: [REV-030, REV-040, REV-045, REV-031, REV-046]

public-app-cannot-revoke:
  title: An app with no secret cannot revoke its tokens
  severity: medium
  harm: Signing out of a mobile or browser app does not end its access.
  fix: Accept a public app's client_id at the revocation endpoint, or list the methods that it takes in the metadata.
  cwe: 613
  promise: sign-out

access-token-not-revocable:
  title: Access tokens cannot be revoked
  severity: medium
  harm: A stolen access token works until it expires.
  fix: Support revoking access tokens, or keep their lifetime very short.
  cwe: 613
  promise: sign-out
  scenarios: [REV-035]
  symptomOf: [REV-030a]

revocation-spares-access-token:
  title: Revoking a refresh token leaves its access token working
  severity: medium
  harm: After signing out, access goes on until the token expires.
  fix: When a refresh token is revoked, revoke the access tokens of the same grant.
  cwe: 613
  promise: sign-out
  scenarios: [REV-050, REV-051, REV-067]
  symptomOf: [revoked-token-works, REV-030a, INT-060a]
  explainedBy:
    REV-067a: [REV-065]
    REV-067b: [REV-066b, REV-060c]

api-lags-behind-revocation:
  title: An API takes a revoked JWT until it expires
  severity: medium
  harm: After signing out, access goes on for the rest of the token's lifetime.
  fix: Keep access tokens short-lived and accept the lag, or have the API ask the server about each one.
  cwe: 613
  scenarios: [REV-100]
  symptomOf: [REV-030a]

api-misses-revocation:
  title: One API goes on taking a token that the server has revoked
  severity: high
  harm: Signing out does not end access to that API.
  fix: Have each API ask about a token again, or state how long it keeps an answer in revocationDelaySeconds.
  cwe: 613
  promise: sign-out
  scenarios: [REV-105]
  symptomOf: [REV-030a, api-token-not-checked]

revocation-trusts-hint:
  title: A token is not revoked unless its type is hinted correctly
  severity: high
  harm: The app is told that the token was revoked, while it goes on working.
  fix: When token_type_hint finds nothing, look among all the other types of token.
  cwe: 613
  promise: sign-out
  scenarios: [REV-060, REV-065, REV-066]
  symptomOf: [REV-030a, REV-030, REV-040]

revocation-status-wrong:
  title: A revocation is not answered with status 200
  severity: low
  harm: Apps show an error to a user who was signed out.
  fix: Answer 200 for any token, even one that is unknown, expired or already revoked.
  scenarios: [REV-070, REV-075]
  explainedBy:
    REV-070b: [REV-035]
    REV-070c: [REV-035]

client-failure-misreported:
  scenarios: [REV-080]

revocation-request-misreported:
  title: A revocation that names no token is not reported as invalid
  severity: low
  harm: An app with a bug believes that it signed the user out.
  fix: Answer 400 invalid_request when token is missing.
  scenarios: [REV-090]

revocation-too-wide:
  title: Revoking a token ends the access of another app or user
  severity: medium
  harm: People are signed out although they did nothing.
  fix: Revoke only the tokens of the grant that the named token belongs to.
  promise: works
  scenarios: [REV-110]
