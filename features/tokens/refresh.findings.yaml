refresh-fails:
  title: A good refresh token brings no working token
  severity: medium
  harm: Users have to sign in again whenever their access token ends.
  fix: Accept the latest refresh token that was issued to the app, and store each replacement.
  promise: works
  scenarios: [REF-010, REF-020, REF-015]

refresh-token-not-bound-to-app:
  title: One app can use another app's refresh token
  severity: high
  harm: A leaked refresh token works without its app's secret.
  fix: Store the client_id with the refresh token, and compare it at each refresh.
  cwe: 863
  promise: apps
  scenarios: [REF-030, REF-033, REF-035, REF-037]
  ifAccepted: [REF-050b]
  symptomOf: [REF-040a]
  explainedBy:
    REF-035b: [CLI-075]
    REF-035c: [client-secret-not-checked, stolen-grant-needs-no-secret]
    REF-030: [CLI-060c]
    REF-035: [CLI-060c]

forged-refresh-token-accepted:
  title: A refresh token that was never issued brings tokens
  severity: critical
  harm: Someone can get lasting access without holding a real token.
  fix: Look the whole refresh token up, or verify its signature.
  cwe: 287
  promise: forgery
  scenarios: [REF-040a]
  ifAccepted: [REF-050a]

access-token-refreshes:
  title: An access token or a code passes for a refresh token
  severity: high
  harm: Any API that receives a token can turn it into lasting access.
  fix: Accept only refresh tokens in the refresh grant.
  cwe: 843
  promise: forgery
  scenarios: [REF-040b, REF-040c]
  symptomOf: [REF-040a]
  explainedBy:
    REF-040b: [TOK-470b]

bad-grant-misreported:
  scenarios: [REF-050]

refresh-needs-access-token:
  scenarios: [REF-060]

refresh-changes-holder:
  title: A refreshed token stands for another user or app
  severity: high
  harm: APIs act for the wrong person, or for nobody.
  fix: Copy the user and the app from the refresh token's grant to each new access token.
  cwe: 863
  promise: users
  scenarios: [REF-025]
  explainedBy:
    REF-025a: [INT-035b]

failed-refresh-spends-token:
  title: A refused refresh uses the refresh token up
  severity: medium
  harm: One bad request, even from a stranger, signs the user out.
  fix: Spend the refresh token only after every check of the request has passed.
  promise: works
  scenarios: [REF-027]
  symptomOf: [REF-010a]

refresh-secret-unchecked-for-some-grants:
  title: The refresh tokens of some grants work without their app's secret
  severity: high
  harm: Whoever finds such a refresh token can use it, since an app's id is public.
  fix: Authenticate a confidential app at each refresh, whichever grant the token came from.
  cwe: 287
  promise: credentials
  scenarios: [REF-036]
  symptomOf: [client-secret-not-checked, stolen-grant-needs-no-secret, refresh-token-not-bound-to-app]

refresh-refuses-own-scopes:
  title: A refresh that names the granted scopes is refused
  severity: medium
  harm: Apps whose library repeats the scopes lose their users at the first refresh.
  fix: Compare the scopes of a refresh as a set, with those that the app was told it has.
  promise: works
  scenarios: [REF-017]
  symptomOf: [refresh-fails]

repeated-refresh-brings-dead-token:
  title: A repeated refresh is answered with a refresh token that does not work
  severity: medium
  harm: An app that missed one answer seems to recover, and loses its user at the next refresh.
  fix: Within a grace period, answer with the refresh token that replaced the one sent, or store the new one.
  scenarios: [REF-022]
  symptomOf: [refresh-fails, later-refresh-fails]
