revocation-misses-part-of-grant:
  title: Revoking a refreshed grant leaves one of its access tokens working
  severity: medium
  harm: A stolen access token goes on working after the user has signed out.
  fix: Store the grant's id with every token that a refresh brings, and revoke by that id.
  cwe: 613
  promise: sign-out
  scenarios: [HIS-010]
  symptomOf: [REV-050, REV-051, revoked-token-works, REV-030a, INT-060a]
  explainedBy:
    HIS-010d: [refresh-changes-holder]

replay-spares-refreshed-tokens:
  title: Replaying a code leaves the tokens that refreshes brought
  severity: medium
  harm: A thief who used a stolen code first keeps their access by refreshing once.
  fix: When a used code comes again, revoke its whole grant, and not just the tokens of its exchange.
  cwe: 613
  promise: codes
  scenarios: [HIS-020, HIS-180]
  symptomOf: [code-replay-revokes-nothing, code-reusable, INT-060a]
  explainedBy:
    HIS-020: [refresh-changes-holder]

refresh-defeats-revocation:
  title: An access token survives its revocation when its grant is refreshed
  severity: high
  harm: A token that the app gave up goes on opening the API.
  fix: Keep a record of every access token that still works, and never clear its mark of revocation.
  cwe: 613
  promise: sign-out
  scenarios: [HIS-030, HIS-040]
  symptomOf: [revoked-token-works, revoked-token-active]

refresh-defeats-expiry:
  title: An access token outlives its lifetime after a refresh
  severity: high
  harm: A stolen token works for longer than anyone was told.
  fix: Give each access token its own expiry, by the same rule for a refresh as for an exchange.
  cwe: 613
  promise: expiry
  scenarios: [HIS-050]
  symptomOf: [expired-token-works, expired-token-active]

refused-revocation-takes-effect:
  title: A stranger's revocation harms the grant that it names
  severity: high
  harm: Whoever glimpses a token can sign its user out of the app.
  fix: Check who is asking before anything of the grant is revoked.
  cwe: 863
  promise: apps
  scenarios: [HIS-060, HIS-120]
  symptomOf: [any-app-revokes, revocation-not-authenticated]
  explainedBy:
    HIS-120: [REF-020]
    HIS-060: [REF-020, revocation-too-wide, REF-010]

token-ends-early:
  title: An access token stops working though nothing has ended it
  severity: medium
  harm: Users lose their access for what someone else did, or for no reason at all.
  fix: End only the tokens of the grant that was revoked or replayed.
  promise: works
  scenarios: [HIS-070]
  symptomOf: [revocation-too-wide]

refresh-drops-audience:
  title: A refreshed token opens an API that it was not asked for
  severity: high
  harm: One API can use the tokens that it is handed at another.
  fix: Give the token of a refresh the audience of its grant.
  cwe: 863
  promise: theft
  scenarios: [HIS-080]
  symptomOf: [token-has-no-audience, audience-not-checked, grant-moves-to-another-resource]
