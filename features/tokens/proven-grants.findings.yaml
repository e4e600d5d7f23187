dpop-proof-not-checked:
  scenarios: [DPO-410]

binding-lost-on-some-paths:
  title: Some bound codes or refresh tokens work without their key
  severity: high
  harm: Whoever steals one from a public app gets the user's tokens.
  fix: Store the key of the proof with each code and refresh token of a public app, and let no refused request change it.
  cwe: 294
  promise: theft
  scenarios: [DPO-420]
  symptomOf: [refresh-token-not-bound, code-not-bound-to-key, dpop-proof-not-checked]

token-bound-to-earlier-key:
  title: A token is not bound to the key that it was asked for with
  severity: medium
  harm: An app that changes a key which has leaked gets tokens that it cannot use, and that the thief can.
  fix: Take the key of each new access token from the proof of its own request.
  scenarios: [DPO-430]
  symptomOf: [binding-not-described, refresh-drops-binding]

dpop-token-not-issued:
  explainedBy:
    DPO-010: [DPO-430b]

userinfo-refuses-bound-token:
  explainedBy:
    DPO-116: [DPO-430b]
