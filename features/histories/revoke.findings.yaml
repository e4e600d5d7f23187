later-revocation-does-nothing:
  title: A refresh token survives its revocation later in its life
  severity: high
  harm: The app is told that the user is signed out, while a stolen token goes on bringing new ones.
  fix: Find a refresh token by its own value, and revoke it whatever has become of its session and its access token.
  cwe: 613
  promise: sign-out
  scenarios: [HIS-200, HIS-210, HIS-215, HIS-220, HIS-230]
  symptomOf: [revoked-token-works, refresh-defeats-revocation]

revocation-status-wrong:
  scenarios: [HIS-240, HIS-250, HIS-255]
  explainedBy:
    HIS-240c: [REV-045, REV-035]
    HIS-240b: [REV-035]
