new-app-unusable:
  title: A newly created app does not work
  severity: medium
  harm: Partners cannot use the credentials that they are given.
  fix: Make a new app's id, secret, grants and addresses known to the authorization server at once.
  promise: works
  scenarios: [CLI-500, CLI-505]

app-secrets-interchangeable:
  title: One app's secret works for another
  severity: high
  harm: Any app's owner can act as any other app.
  fix: Generate a secret for each app, and compare it with that app's only.
  cwe: 287
  promise: apps
  scenarios: [CLI-510]
  symptomOf: [CLI-050a]
  explainedBy:
    CLI-510: [authentication-remembered]

app-secret-shown-again:
  title: An app's secret can be read back
  severity: medium
  harm: Whoever can view apps can act as any of them.
  fix: Store a hash of the secret, and show the secret only when it is created.
  cwe: 522
  scenarios: [CLI-515]

consent-page-hides-app:
  title: The consent page does not present the app
  severity: low
  harm: Users cannot tell to whom they are giving access.
  fix: Show the app's name, description and logo, with defaults where it has none.
  cwe: 451
  scenarios: [CLI-520, CLI-525]

app-name-not-escaped:
  title: An app's name can put markup on the consent page
  severity: high
  harm: Whoever registers an app can run scripts in users' sessions.
  fix: Escape the app's details when writing them into the page.
  cwe: 79
  scenarios: [CLI-530]

app-lists-incomplete:
  title: An app's lists leave out its tokens or users
  severity: medium
  harm: Administrators cannot see, and so cannot end, access that exists.
  fix: List every live token and authorization of the app.
  scenarios: [CLI-540, CLI-550]
  explainedBy:
    CLI-540: [USR-505]
  symptomOf: [login-not-needed, TOK-010]

app-lists-mixed:
  title: An app's lists show another app's tokens or users
  severity: high
  harm: One app's owner learns who uses another.
  fix: Filter both lists by the app's id.
  cwe: 200
  promise: apps
  scenarios: [CLI-545, CLI-555]

app-lists-open:
  title: An app's lists can be read without being an administrator
  severity: critical
  harm: Outsiders learn who uses an app, and with what access.
  fix: Require an administrator's credentials on the management API.
  cwe: 862
  promise: users
  scenarios: [CLI-558]

deleted-app-keeps-access:
  title: A deleted app keeps its access
  severity: high
  harm: An app that was removed for abuse goes on reaching users' data.
  fix: When an app is deleted, revoke its tokens and refuse its credentials.
  cwe: 613
  promise: sign-out
  scenarios: [CLI-560, CLI-565]
  explainedBy:
    CLI-565: [unknown-client-served]

deleted-app-still-listed:
  title: A deleted app stays in users' lists
  severity: low
  harm: Users see access that no longer exists.
  fix: Delete an app's authorizations and tokens with it.
  cwe: 459
  scenarios: [CLI-570, CLI-575]
  symptomOf: [CLI-560]
  explainedBy:
    CLI-575: [user-lists-mixed]

app-deletion-too-wide:
  title: Deleting an app ends other apps' access
  severity: medium
  harm: Users are signed out of apps that had nothing to do with it.
  fix: Revoke only the tokens of the deleted app.
  scenarios: [CLI-580]
  symptomOf: [token-shared-by-apps]
