device-approved-too-early:
  title: A device is approved before its user has decided
  severity: critical
  harm: A thief who gets a user to open a link, or to type a code, has their access before they can say no.
  fix: Approve a device only when a signed-in user presses the button that allows it, also one who has allowed that app before.
  cwe: 862
  scenarios: [DEV-130, DEV-135]
  symptomOf: [device-approval-not-needed, login-not-needed]

device-approval-forgeable:
  title: Another site can approve a device in a user's name
  severity: high
  harm: A signed-in user who opens a thief's page signs the thief's device in.
  fix: Demand a token against forgery in the form that approves a device.
  cwe: 352
  promise: consent
  scenarios: [DEV-137]
  symptomOf: [device-approved-too-early, device-approval-not-needed, SES-020, SES-021]
