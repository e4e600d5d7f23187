scope-differs-silently:
  title: A token's scopes are not those that the app was told
  severity: medium
  harm: The app holds more access than it knows of, or less than it needs.
  fix: Grant no more than was asked for, and return scope whenever the grant differs from the request.
  cwe: 863
  promise: scopes
  scenarios: [SCO-010, SCO-100, SCO-015]

scope-order-matters:
  title: The order of scopes changes the answer
  severity: medium
  harm: Apps fail for listing the same scopes differently.
  fix: Treat scope as a set of words.
  promise: works
  scenarios: [SCO-020]

scope-list-malformed:
  title: Granted scopes are not listed with spaces between
  severity: low
  harm: Apps misread what they were granted.
  fix: Return scope as one string, separated by spaces.
  scenarios: [SCO-030]

scope-not-restricted:
  title: An app is granted a scope that it may not have
  severity: high
  harm: An app gives itself any access that it can name.
  fix: Check each requested scope against the app's own, and refuse or drop the rest.
  cwe: 269
  promise: scopes
  scenarios: [SCO-040, SCO-042, SCO-043, SCO-044, SCO-046]
  ifAccepted: [SCO-050a, SCO-050b]

bad-scope-misreported:
  title: A refusal over scopes does not say so
  severity: low
  harm: The app cannot tell that it should ask for less.
  fix: Answer invalid_scope, by redirect for an authorization request.
  scenarios: [SCO-050, SCO-080]
  explainedBy:
    SCO-050c: [AUT-500i]

scope-added-at-exchange:
  title: An app can add a scope when it exchanges a code
  severity: high
  harm: It gets access that the user never agreed to.
  fix: Take the scopes from the code, and ignore scope in the exchange.
  cwe: 269
  promise: scopes
  scenarios: [SCO-060, SCO-065]
  symptomOf: [INT-030b]

scope-added-at-refresh:
  title: An app can add a scope when it refreshes
  severity: high
  harm: It gets access that the user never agreed to.
  fix: At a refresh, allow only scopes of the original grant.
  cwe: 269
  promise: scopes
  scenarios: [SCO-070, SCO-072, SCO-074, SCO-076, SCO-078]
  ifAccepted: [SCO-080]

refresh-changes-scopes:
  title: A plain refresh does not bring the original scopes
  severity: medium
  harm: The app's access changes without anyone asking.
  fix: When a refresh names no scope, use those of the original grant.
  promise: scopes
  scenarios: [SCO-090]
  symptomOf: [INT-030b]
  explainedBy:
    SCO-090: [SCO-200a]

refresh-token-narrowed:
  title: Refreshing for fewer scopes narrows the refresh token for good
  severity: medium
  harm: The app loses access that the user granted, and has to ask again.
  fix: Narrow only the new access token, and keep the grant's scopes on the refresh token.
  scenarios: [SCO-110]
  symptomOf: [refresh-fails]
