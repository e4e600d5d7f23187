device-approval-lost:
  title: Some approvals never reach their device
  severity: medium
  harm: A user who scans the code, or whose device asked a moment too soon, cannot sign in.
  fix: Store an approval in the same way at both addresses, and keep a device code that was told to slow down.
  promise: works
  scenarios: [DEV-240, DEV-242]
  symptomOf: [device-grant-fails, device-address-broken, waiting-device-turned-away]

device-approval-not-needed:
  scenarios: [DEV-250]

device-code-reusable:
  scenarios: [DEV-255]

device-gets-another-devices-scopes:
  title: A device gets the scopes that another device asked for
  severity: high
  harm: Anyone can start a device of a public app, and so widen what its users approve.
  fix: Keep the scopes with the device code, and not with the app.
  cwe: 863
  promise: scopes
  scenarios: [DEV-260]

device-code-not-bound:
  scenarios: [DEV-265]
