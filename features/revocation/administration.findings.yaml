administrator-revocation-fails:
  title: A token that an administrator revoked keeps working
  severity: high
  harm: Access cannot be cut off after a leak.
  fix: Make each revoked token fail at the APIs and at introspection.
  cwe: 613
  promise: sign-out
  scenarios: [REV-500, REV-520]
  explainedBy:
    REV-500: [user-lists-mixed]

administrator-revocation-too-wide:
  title: An administrator's revocation ends tokens that were not chosen
  severity: medium
  harm: Users are signed out of apps for no reason.
  fix: Revoke only the tokens that the request names.
  scenarios: [REV-505, REV-525, REV-535]
  symptomOf: [token-shared-by-apps]

revoked-token-still-listed:
  title: A revoked token stays in the lists
  severity: low
  harm: Administrators cannot tell which access is live.
  fix: List only tokens that still work.
  cwe: 459
  scenarios: [REV-510, REV-518]
  symptomOf: [REV-500, REV-030a]

second-revocation-fails:
  title: Revoking a token a second time goes wrong
  severity: low
  harm: A retry looks like a failure, or does harm.
  fix: Treat revoking a revoked token as done.
  scenarios: [REV-515]

app-revocation-incomplete:
  title: Revoking all of an app's tokens leaves some working
  severity: high
  harm: A compromised app keeps its access.
  fix: Revoke the app's access and refresh tokens, for all its users.
  cwe: 613
  promise: sign-out
  scenarios: [REV-530, REV-533]
  explainedBy:
    REV-530: [token-shared-by-apps]

app-revocation-deletes-app:
  title: Revoking an app's tokens disables the app
  severity: medium
  harm: The app cannot get new access afterwards.
  fix: Keep the app's registration when its tokens are revoked.
  scenarios: [REV-540]
  symptomOf: [new-app-unusable]

disconnect-keeps-access:
  title: A disconnected app keeps its access
  severity: high
  harm: An app goes on reading the data of a user who removed it.
  fix: When an authorization ends, revoke its access and refresh tokens.
  cwe: 613
  promise: sign-out
  scenarios: [REV-550, REV-555]

disconnect-keeps-consent:
  title: A disconnected app's authorization is remembered
  severity: medium
  harm: The app can get its access back without asking the user.
  fix: Delete the stored consent, and its entries in both lists.
  cwe: 459
  promise: consent
  scenarios: [REV-560, REV-575]
  symptomOf: [REV-550]
  explainedBy:
    REV-560: [AUT-610, AUT-600a]

disconnect-too-wide:
  title: Disconnecting an app ends other people's or apps' access
  severity: medium
  harm: One user's choice signs out other apps or other users.
  fix: End only the authorization of that user for that app.
  scenarios: [REV-565, REV-570]
  explainedBy:
    REV-570: [token-ends-early]
    REV-565: [token-shared-by-apps]
