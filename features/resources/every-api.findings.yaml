api-ignores-dpop:
  scenarios: [DPO-400]

dpop-proof-reusable:
  scenarios: [DPO-405]
  explainedBy:
    DPO-405: [DPO-400]

api-ignores-certificate:
  scenarios: [MTL-300]

forged-jwt-taken-somewhere:
  title: A forged JWT passes for an access token in some place
  severity: critical
  harm: Anyone can write a token for any user.
  fix: Verify each JWT with a published key, by an algorithm that the reader has chosen, wherever one is read.
  cwe: 347
  promise: forgery
  scenarios: [JAT-140]
  symptomOf: [jwt-signature-not-checked, api-token-not-checked, unknown-token-active, EXC-030a, UIN-100b]
