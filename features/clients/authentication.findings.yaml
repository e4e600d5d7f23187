basic-authentication-fails:
  title: An app cannot authenticate with HTTP Basic in the usual way
  severity: medium
  harm: Standard libraries get no tokens.
  fix: Take the app's id from the Authorization header, whether or not the body repeats it.
  promise: works
  scenarios: [CLI-010, CLI-020]

basic-not-decoded:
  title: HTTP Basic credentials are not form-decoded
  severity: medium
  harm: Apps whose id or secret has punctuation cannot authenticate with a standard library.
  fix: Form-decode the id and the secret after decoding the header.
  promise: works
  scenarios: [CLI-030]

body-secret-fails:
  title: An app cannot send its secret in the body
  severity: medium
  harm: Apps that were set up for client_secret_post get no tokens.
  fix: Read client_id and client_secret from the form for those apps.
  promise: works
  scenarios: [CLI-040]

client-secret-not-checked:
  title: An app's id works without its secret
  severity: critical
  harm: Anyone who knows an app's id, which is public, can get tokens as that app.
  fix: For every grant, refuse a confidential app whose secret is missing, empty or wrong.
  cwe: 287
  promise: credentials
  scenarios: [CLI-050, CLI-060, CLI-070a]
  ifAccepted: [CLI-080a, CLI-080c, CLI-090a, CLI-100a]

stolen-grant-needs-no-secret:
  title: A stolen code or refresh token works without the app's secret
  severity: high
  harm: Whoever finds a code or a refresh token gets the user's tokens.
  fix: Authenticate a confidential app at the code and refresh grants, as at the others.
  cwe: 287
  promise: credentials
  scenarios: [CLI-050b, CLI-050c, CLI-060b, CLI-060c]
  symptomOf: [client-secret-not-checked]

unknown-client-served:
  title: A caller that is no registered app gets tokens
  severity: critical
  harm: Anyone can get a token.
  fix: Look the app up before any grant, and answer invalid_client when there is none.
  cwe: 287
  promise: credentials
  scenarios: [CLI-070b, CLI-070c]
  ifAccepted: [CLI-080b, CLI-090b, CLI-100b]
  symptomOf: [CLI-050a]

client-ids-confused:
  title: One app's credentials pass for another's
  severity: high
  harm: Any registered app can redeem what was issued to another.
  fix: Act only for the app that authenticated, and refuse a client_id that names a different one.
  cwe: 287
  promise: apps
  scenarios: [CLI-070d]
  symptomOf: [CLI-050b, TOK-450a]

client-failure-misreported:
  title: A failed authentication gets the wrong error or status
  severity: low
  harm: The app cannot tell that its credentials are the problem.
  fix: Answer invalid_client, with status 401 when the app used the Authorization header.
  scenarios: [CLI-080, CLI-090]

basic-challenge-missing:
  title: A failed HTTP Basic authentication gets no Basic challenge
  severity: low
  harm: HTTP libraries cannot tell how to authenticate, and some fail on the answer.
  fix: 'Send WWW-Authenticate: Basic with the 401.'
  scenarios: [CLI-100]

two-authentications-accepted:
  title: Two ways of authenticating at once are accepted
  severity: low
  harm: The server and a gateway in front of it may each believe a different one.
  fix: Answer invalid_request when a request has both a Basic header and a secret in the body.
  cwe: 20
  scenarios: [CLI-110]
  symptomOf: [CLI-050a, body-secret-fails]

credentials-in-url-accepted:
  title: An app's secret is accepted in the URL
  severity: medium
  harm: Apps can come to rely on it, which puts their secrets in access logs.
  fix: Read credentials from the header or the body only.
  cwe: 598
  scenarios: [CLI-120]
  symptomOf: [CLI-060a]
