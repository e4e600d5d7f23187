exchange-changes-old-grant:
  title: An exchange changes what the app's earlier tokens are good for
  severity: medium
  harm: An app that passes on a narrower token loses access that the user gave it.
  fix: Store the scopes of an exchanged token with that token, and leave the subject token and its grant as they are.
  promise: works
  scenarios: [EXC-140]
  symptomOf: [exchange-ends-subject]
