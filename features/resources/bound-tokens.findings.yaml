bound-token-not-checked:
  title: An API takes a bound token that is revoked, expired or too narrow
  severity: high
  harm: An app with a key keeps access that has ended, or that it never had.
  fix: Check a bound token like any other, and its proof besides.
  cwe: 863
  scenarios: [DPO-300, DPO-302, DPO-304]
  symptomOf: [api-token-not-checked]
  explainedBy:
    DPO-300: [revoked-token-works]
    DPO-302: [expired-token-works]
    DPO-304: [scope-not-enforced]

api-ignores-dpop:
  scenarios: [DPO-310, DPO-312]

api-ignores-certificate:
  scenarios: [MTL-200]

refresh-token-not-bound:
  scenarios: [DPO-320]

certificate-not-checked:
  scenarios: [MTL-205]

binding-not-described:
  scenarios: [MTL-210]
  explainedBy:
    MTL-210: [DPO-010]
