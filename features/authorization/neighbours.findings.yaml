challenge-shared-by-links:
  title: A later link changes the PKCE challenge of an earlier code
  severity: high
  harm: A thief starts a link of their own, and its verifier opens the stolen code.
  fix: Store the challenge with the code, and not with the session, the app or the user.
  cwe: 488
  promise: codes
  scenarios: [AUT-700, AUT-705]
  symptomOf: [pkce-not-enforced, pkce-lost-on-some-visits, AUT-507]

link-values-shared:
  title: Links that are open at the same time get each other's values
  severity: medium
  harm: A user with two tabs cannot sign in, or an app gets a code with another link's address, nonce or scopes.
  fix: Store a link's values with its own login page and its own code, and not with the session.
  cwe: 488
  scenarios: [AUT-710, AUT-720, AUT-725, AUT-730]
  explainedBy:
    AUT-710: [code-not-bound-to-address, code-address-lost-on-some-visits]
    AUT-730: [state-lost-on-some-visits]
    AUT-720: [IDT-030, nonce-lost-on-some-visits]
    AUT-725: [scope-differs-on-some-visits]

grants-mixed-up:
  title: One grant brings the tokens of another app or user
  severity: critical
  harm: An app gets access to someone else's account, or loses its own when others sign in.
  fix: Take the app and the user from the record of the code or refresh token itself.
  cwe: 488
  promise: users
  scenarios: [AUT-715, AUT-745]

refresh-follows-later-grant:
  title: A refresh brings the scopes of a later grant
  severity: medium
  harm: A refresh token that was meant for little gains whatever the user allows that app later.
  fix: Store the scopes with the refresh token, and not with the user's consent.
  cwe: 269
  promise: scopes
  scenarios: [AUT-740]
  symptomOf: [refresh-changes-scopes, scope-added-at-refresh]
  explainedBy:
    AUT-740: [SCO-200a]

refresh-follows-later-login:
  title: The ID token from a refresh describes a later login
  severity: low
  harm: Whoever holds an old refresh token can show a fresh login whenever the user has made one.
  fix: Store auth_time and the nonce with the refresh token, and not with the session.
  cwe: 345
  scenarios: [AUT-750]
  symptomOf: [IDT-050]

browser-keeps-earlier-user:
  title: The next user of a browser gets the last one's tokens
  severity: critical
  harm: On a shared computer, people end up in each other's accounts.
  fix: Begin a new session at each login, and drop all that the old one held.
  cwe: 488
  promise: users
  scenarios: [AUT-760]
