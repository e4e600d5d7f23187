scope-added-at-refresh:
  scenarios: [SCO-200, SCO-205, SCO-210]
  explainedBy:
    SCO-200a: [INT-030b]

dropped-scope-returns:
  title: A scope that was left out of a token comes back at a refresh
  severity: high
  harm: An app asks for what it may not have, is told no, refreshes, and has it.
  fix: Store the scopes that were granted with the refresh token, and not those that were asked for.
  cwe: 269
  promise: scopes
  scenarios: []

exchange-adds-scope:
  title: An app can add a scope by exchanging a user's token
  severity: high
  harm: An app that the user allowed one thing gets all that it may ever ask for, with no word from the user.
  fix: Hold an exchange to the scopes of the subject token, or to those that the user has allowed that app.
  cwe: 269
  promise: scopes
  scenarios: [EXC-110]
  explainedBy:
    EXC-110a: [scope-not-restricted]

grant-moves-to-another-resource:
  scenarios: [RES-100, RES-105]
