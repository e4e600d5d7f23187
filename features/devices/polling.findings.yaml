device-code-reusable:
  scenarios: [DEV-210]

device-code-race:
  title: A device code works several times when requests race
  severity: medium
  harm: One approval brings several sets of tokens, and revoking one leaves the others.
  fix: Mark the device code as used in the same atomic step that reads it.
  cwe: 367
  scenarios: [DEV-212]
  symptomOf: [device-code-reusable]

poll-prolongs-device-code:
  title: A device code does not expire while its device keeps asking
  severity: medium
  harm: A thief's code stays good for as long as it takes to trick someone into typing it.
  fix: Fix the expiry of a device code when it is issued, and keep it when a poll is noted.
  cwe: 613
  scenarios: [DEV-220]
  symptomOf: [device-code-never-expires, device-state-misreported, waiting-device-turned-away]

device-gets-another-user:
  title: A device gets the tokens of a user who approved another device
  severity: critical
  harm: Whoever starts a device flow at the right moment gets a stranger's account.
  fix: Store the user with the device code that they approved, and not with the app.
  cwe: 488
  promise: users
  scenarios: [DEV-230]
  explainedBy:
    DEV-230: [device-approved-too-early, overlap-mixes-users]
