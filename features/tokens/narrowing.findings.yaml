exchange-changes-old-grant:
  title: An exchange changes what the app's earlier tokens are good for
  severity: medium
  harm: An app that passes on a narrower token loses access that the user gave it.
  fix: Store the scopes of an exchanged token with that token, and leave the subject token and its grant as they are.
  promise: works
  scenarios: [EXC-140]
  symptomOf: [exchange-ends-subject]

exchanged-refresh-token-too-wide:
  title: The refresh token from an exchange brings back the scopes that were left out
  severity: high
  harm: A service that was handed less access refreshes, and has all that the user gave.
  fix: Store the scopes of the exchange with its refresh token, and not those of the subject token.
  cwe: 269
  promise: scopes
  scenarios: [EXC-145]
  symptomOf: [SCO-070]
