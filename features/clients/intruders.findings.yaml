owner-unchecked-for-some-callers:
  title: An app that authenticates in another way can use other apps' codes and refresh tokens
  severity: high
  harm: Any app of that kind turns a stolen code or refresh token into the user's access.
  fix: Compare the owner with the app that authenticated, whichever method it used.
  cwe: 863
  promise: apps
  scenarios: [CLI-300, CLI-302]
  symptomOf: [client-secret-not-checked, stolen-grant-needs-no-secret]
  explainedBy:
    CLI-300: [code-not-bound-to-app]
    CLI-302: [refresh-token-not-bound-to-app]

any-app-revokes:
  scenarios: [CLI-305, REV-200]

any-app-introspects:
  scenarios: [INT-210]

used-refresh-token-unguarded:
  title: A refresh token that was used serves others than its app
  severity: high
  harm: Whoever finds an old refresh token gets the user's tokens, with no secret of its app.
  fix: Authenticate the app and compare the token's owner before a repeated refresh is answered.
  cwe: 863
  promise: apps
  scenarios: [REF-100]
  symptomOf: [refresh-token-not-bound-to-app, client-secret-not-checked, stolen-grant-needs-no-secret]

public-app-gets-own-token:
  scenarios: [CLI-310]

grant-not-restricted:
  scenarios: [CLI-320]

introspection-not-authenticated:
  scenarios: [CLI-330]

revocation-not-authenticated:
  scenarios: [CLI-335]

device-request-not-authenticated:
  scenarios: [CLI-340]
