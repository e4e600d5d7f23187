resource-lost-on-some-visits:
  title: A link loses its resource on some kinds of visit
  severity: medium
  harm: The app gets no token for its API, or one that other APIs take too.
  fix: Store the resource with the code on every path that issues one.
  cwe: 863
  scenarios: [RES-060, RES-062]
  explainedBy:
    RES-060: [code-fails-on-some-visits]
    RES-062: [code-fails-on-some-visits]
